package org.lazycfr.internal.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.SolverPreset;
import org.lazycfr.api.State;
import org.lazycfr.api.Update;
import org.lazycfr.api.UpdateBatch;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.random.RandomSuitedGame;

/** Each check catches a plugin that is broken in its way, and passes a sound one. */
class ConformanceTest {
  private static final List<Integer> TWO = List.of(1, 2);

  private static List<String> failures(Plugin plugin) {
    return Conformance.of(
            Catalog.onClassPath().with(plugin),
            Catalog.empty().with(plugin).entries().get(0),
            Map.of())
        .stream()
        .filter(check -> check.failure().isPresent())
        .map(Check::name)
        .toList();
  }

  private static <P extends Plugin> P named(Class<P> type) {
    P plugin = mock(type);
    when(plugin.name()).thenReturn("subject");
    when(plugin.description()).thenReturn("A plugin under test");
    return plugin;
  }

  private static Plugin minimizer(RegretMinimizer.Rule rule) {
    RegretMinimizer plugin = named(RegretMinimizer.class);
    when(plugin.create(any())).thenReturn(rule);
    return plugin;
  }

  private static Plugin policy(SegmentationPolicy.Rule rule) {
    SegmentationPolicy plugin = named(SegmentationPolicy.class);
    when(plugin.create(any())).thenReturn(rule);
    return plugin;
  }

  private static Plugin game(Supplier<State> root, double claimedSize) {
    Game plugin = named(Game.class);
    when(plugin.root(any())).thenAnswer(call -> root.get());
    when(plugin.historiesAtLeast(any())).thenReturn(claimedSize);
    return plugin;
  }

  private static State coinTosses(int count) {
    return count == 0 ? State.terminal(0) : State.chance(TWO, coin -> coinTosses(count - 1));
  }

  private static Plugin game(Supplier<State> root) {
    return game(root, 0);
  }

  private static Plugin averaging(Averaging.Rule rule) {
    Averaging plugin = named(Averaging.class);
    when(plugin.create(any())).thenReturn(rule);
    return plugin;
  }

  private static Plugin preset(String base, UnaryOperator<Preset> change) {
    SolverPreset plugin = named(SolverPreset.class);
    when(plugin.base()).thenReturn(base);
    when(plugin.adjust(any())).thenAnswer(call -> change.apply(call.getArgument(0)));
    return plugin;
  }

  private static State choice(String key, double payoff) {
    return State.decision(0, key, TWO, move -> State.terminal(move * payoff));
  }

  @Test
  void games() {
    AtomicInteger calls = new AtomicInteger();
    assertThat(failures(game(() -> choice("a", 1), 3))).isEmpty();
    assertThat(failures(game(() -> State.decision(0, "a", TWO, move -> choice("b", 1)))))
        .contains("is a finite game with perfect recall");
    assertThat(failures(game(() -> choice("a", calls.incrementAndGet()))))
        .contains("is the same on every walk");
    assertThat(failures(game(() -> choice("a" + calls.incrementAndGet(), 1))))
        .containsExactly("is the same on every walk");
    for (double claimed : new double[] {4, 1e12}) {
      assertThat(failures(game(() -> choice("a", 1), claimed)))
          .containsExactly("does not overstate its size");
    }
    assertThat(failures(game(() -> coinTosses(33), 1e10)))
        .doesNotContain("does not overstate its size");
    assertThat(failures(game(() -> coinTosses(33), 1e12))).contains("does not overstate its size");
  }

  @Test
  void minimizers() {
    String weights = "gives every action a finite weight of at least 0";
    assertThat(
            failures(
                minimizer(
                    weighing(
                        (infoset, action) -> {
                          infoset.setRegret(
                              action,
                              Math.max(0, infoset.regret(action) + infoset.advantage(action)));
                          return infoset.regret(action);
                        }))))
        .isEmpty();
    assertThat(failures(minimizer(infoset -> infoset.setWeight(0, 1)))).contains(weights);
    assertThat(failures(minimizer(weighing(Update::advantage)))).contains(weights);
    assertThat(failures(minimizer(weighing((infoset, action) -> Math.exp(infoset.reward(action))))))
        .contains(weights);
    assertThat(failures(minimizer(weighing((infoset, action) -> 1))))
        .containsExactly("converges in self-play");
    AtomicInteger calls = new AtomicInteger();
    assertThat(failures(minimizer(weighing((infoset, action) -> calls.incrementAndGet()))))
        .contains("remembers only through its declared storage");
  }

  @Test
  void policies() {
    String storage = "remembers only through its declared storage";
    AtomicInteger calls = new AtomicInteger();
    assertThat(failures(policy(infoset -> infoset.waitingMass() > 0.1))).isEmpty();
    assertThat(failures(policy(infoset -> false)))
        .containsExactly("starves no infoset, so that self-play converges");
    assertThat(failures(policy(infoset -> infoset.waitingMass() >= 0.01 * infoset.round())))
        .containsExactly("starves no infoset, so that self-play converges");
    assertThat(failures(policy(infoset -> infoset.waitingMass() >= 2e-4 * infoset.round())))
        .containsExactly("starves no infoset, so that self-play converges");
    assertThat(failures(policy(infoset -> infoset.random() < 0.5)))
        .containsExactly("declares that it uses the seed, if it does");
    assertThat(failures(policy(infoset -> calls.incrementAndGet() % 2 == 0)))
        .contains(storage)
        .noneMatch(check -> check.contains("seed"));
    assertThat(failures(policy(infoset -> infoset.stored(0) == 0))).contains(storage);
  }

  private static Plugin rangeRule(RangePolicy.RangeRule rule) {
    record Subject(RangePolicy.RangeRule rule) implements RangePolicy {
      @Override
      public String name() {
        return "subject";
      }

      @Override
      public String description() {
        return "A plugin under test";
      }

      @Override
      public Rule create(Arguments arguments) {
        return infoset -> true;
      }

      @Override
      public RangeRule createForRanges(Arguments arguments) {
        return rule;
      }
    }
    return new Subject(rule);
  }

  @Test
  void rangeRules() {
    AtomicInteger calls = new AtomicInteger();
    assertThat(
            failures(
                rangeRule(
                    (infoset, action) -> infoset.waitingReach(action) > 0.1 * infoset.share())))
        .isEmpty();
    assertThat(
            failures(
                rangeRule(
                    (infoset, action) -> infoset.waitingReach(action) >= 2e-4 * infoset.round())))
        .containsExactly("in range form, starves no infoset, so that self-play converges");
    assertThat(failures(rangeRule((infoset, action) -> calls.incrementAndGet() % 7 > 0)))
        .containsExactly("in range form, remembers only through its declared storage");
  }

  @Test
  void aBatchFormMustGiveTheSameBits() {
    record Careless() implements RegretMinimizer.BatchRule {
      @Override
      public void update(Update infoset) {
        IntStream.range(0, infoset.actions()).forEach(action -> infoset.setWeight(action, 0.1 * 3));
      }

      @Override
      public void updateAll(UpdateBatch batch) {
        IntStream.range(0, batch.actions())
            .forEach(action -> Arrays.fill(batch.weights(action), 0.3));
      }
    }
    assertThat(failures(minimizer(new Careless())))
        .contains("has a batch form that gives the same bits");
  }

  @Test
  void aDiscountingMustDescribeItsRule() {
    record Misdescribed(double keptOfNegative) implements RegretMinimizer.Rule {
      @Override
      public void update(Update infoset) {
        new Slipping(0).update(infoset);
      }

      @Override
      public Optional<RegretMinimizer.Discounting> discounting() {
        return Optional.of(
            new RegretMinimizer.Discounting(updates -> 1, updates -> keptOfNegative));
      }
    }
    assertThat(failures(minimizer(new Misdescribed(0)))).isEmpty();
    assertThat(failures(minimizer(new Misdescribed(0.01))))
        .containsExactly("plays as its discounting says");
  }

  @Test
  void aSymmetryMustBeTrue() {
    assertThat(failures(new RandomSuitedGame(0, RandomSuitedGame.Flaw.NONE))).isEmpty();
    assertThat(failures(new RandomSuitedGame(0, RandomSuitedGame.Flaw.STRENGTH)))
        .containsExactly("declares no false symmetry");
  }

  /** Regret matching+, whose batch form takes the first infoset's advantage from some index on. */
  private record Slipping(int from) implements RegretMinimizer.BatchRule {
    @Override
    public void update(Update infoset) {
      for (int action = 0; action < infoset.actions(); action++) {
        double regret = Math.max(0, infoset.regret(action) + infoset.advantage(action));
        infoset.setRegret(action, regret);
        infoset.setWeight(action, regret);
      }
    }

    @Override
    public void updateAll(UpdateBatch batch) {
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        for (int i = 0; i < batch.size(); i++) {
          regrets[i] = Math.max(0, regrets[i] + batch.advantages(action)[i < from ? i : 0]);
          batch.weights(action)[i] = regrets[i];
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16, 1325})
  void aBatchFormsSlipIsFoundAtAnyIndex(int from) {
    BatchComparison.run(() -> new Slipping(Integer.MAX_VALUE));
    assertThatThrownBy(() -> BatchComparison.run(() -> new Slipping(from)))
        .hasMessageContaining("updateAll() gives other bits");
  }

  @Test
  void averagings() {
    AtomicInteger calls = new AtomicInteger();
    assertThat(failures(averaging(round -> Math.max(0, round - 100)))).isEmpty();
    assertThat(failures(averaging(round -> Math.pow(2, round))))
        .containsExactly("stays finite, and lets self-play converge");
    assertThat(failures(averaging(round -> calls.incrementAndGet())))
        .containsExactly("answers by the round alone");
  }

  @Test
  void presets() {
    String names = "names only plugins that are installed";
    assertThat(failures(preset("dcfr", base -> base.withAveraging(5)))).isEmpty();
    assertThat(failures(preset("dcfr", base -> base.withMinimizer("absent")))).contains(names);
    assertThat(failures(preset("lazy-dcfr", base -> base.withSegmentation("absent"))))
        .contains(names);
    assertThat(failures(preset("dcfr", base -> base.withSegmentation("always")))).contains(names);
    assertThat(failures(preset("absent", base -> base))).contains(names);
    assertThat(failures(preset("subject", base -> base))).contains(names);
    assertThat(failures(preset("lazy-dcfr", base -> base.withSegmentation("random(p=0)"))))
        .containsExactly("converges");
  }

  @Test
  void solvers() {
    assertThat(failures(new FlawedSolver(FlawedSolver.Flaw.NONE))).isEmpty();
    Map.of(
            FlawedSolver.Flaw.NAMES_NO_MINIMIZER,
            "names only plugins that are installed",
            FlawedSolver.Flaw.COUNTS_NOTHING,
            "counts its work",
            FlawedSolver.Flaw.NEVER_AVERAGES,
            "converges",
            FlawedSolver.Flaw.DEPENDS_ON_THREADS,
            "gives the same bits on any number of threads",
            FlawedSolver.Flaw.READING_CHANGES_IT,
            "is not changed by reading its average",
            FlawedSolver.Flaw.SAVES_NOTHING,
            "resumes from a checkpoint bit for bit")
        .forEach(
            (flaw, check) -> assertThat(failures(new FlawedSolver(flaw))).containsExactly(check));
  }

  private static RegretMinimizer.Rule weighing(ToDoubleBiFunction<Update, Integer> weight) {
    return infoset ->
        IntStream.range(0, infoset.actions())
            .forEach(a -> infoset.setWeight(a, weight.applyAsDouble(infoset, a)));
  }
}
