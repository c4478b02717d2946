package org.lazycfr.internal.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.State;
import org.lazycfr.api.Updates;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.StopReason;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.random.RandomGame;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.random.RandomSuitedGame;
import org.lazycfr.internal.run.Engine;

/** Locks, with every kind of solver and in every form. */
class LockTest {
  private static final String KINGS =
      "holdem(board=2s2h2d3s3h,pot=100,stack=100,oop=\"AA,QQ\",ip=KK,bets=\"\",raises=\"\")";

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  private static void assertSolvedTo(LazyCfr game, double value) {
    Solution solution = game.maxNodes(200_000_000).solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(solution.value()).isCloseTo(value, within(solution.nashConv() + 1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfr+", "lazy-dcfr", "lazy-cfr+", "lazy-pdcfr+", "mccfr"})
  void kuhnHasItsKnownValues(String solver) {
    assertSolvedTo(
        LazyCfr.game("kuhn")
            .solver(solver)
            .target(0.005)
            .lock(1, "card 2 bet", Map.of("call", 1.0)),
        1.0 / 18);
    LazyCfr uniform = LazyCfr.game("kuhn").solver(solver).target(0.005);
    for (int card = 1; card <= 3; card++) {
      uniform.lock(0, "card " + card, Map.of("check", 0.5, "bet", 0.5));
      uniform.lock(0, "card " + card + " check bet", Map.of("fold", 0.5, "call", 0.5));
    }
    assertSolvedTo(uniform, -5.0 / 12);
  }

  @ParameterizedTest
  @CsvSource({
    "dcfr,compact",
    "dcfr,ranges",
    "dcfr,histories",
    "lazy-dcfr,ranges",
    "lazy-cfr+,ranges",
    "lazy-dcfr,histories",
    "rbp-cfr+,histories",
    "mccfr,histories"
  })
  void kingsThatAlwaysFoldLoseThePot(String solver, String form) {
    LazyCfr game = LazyCfr.game(KINGS).solver(solver).form(form).target(1);
    assertSolvedTo(game, 25);
    game.lock(1, "KK|all-in", Map.of("fold", 1.0));
    assertSolvedTo(game, 50);
    assertThat(game.rounds(1).solve().strategy(1, "KsKh|all-in")).containsEntry("fold", 1.0);
  }

  /** A mix for a third of the infosets, which depends on the key alone and often has a 0. */
  private static Optional<double[]> mixOf(String key, int actions) {
    SplittableRandom random = new SplittableRandom(key.hashCode());
    double[] weights = random.ints(actions, 0, 3).asDoubleStream().toArray();
    weights[random.nextInt(actions)]++;
    double total = Arrays.stream(weights).sum();
    return random.nextInt(3) > 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(weights).map(each -> each / total).toArray());
  }

  private static LazyCfr locked(Game game, UnaryOperator<String> likeness) {
    LazyCfr run = LazyCfr.game(game).threads(1);
    NumberedGame compiled =
        (NumberedGame) Engine.compile(Catalog.empty().with(game).game(game.name()));
    for (int player = 0; player < 2; player++) {
      compiled.forEachInfoset(
          player,
          infoset ->
              mixOf(likeness.apply(infoset.key()), infoset.actions().size())
                  .ifPresent(
                      mix ->
                          run.lock(
                              infoset.player(),
                              infoset.key(),
                              Maps.toMap(
                                  infoset.actions(),
                                  label -> mix[infoset.actions().indexOf(label)]))));
    }
    return run;
  }

  /** The oracle: the same game, written with chance in the locked infosets' place. */
  private record ByChance(Game game, UnaryOperator<String> likeness) implements Game {
    @Override
    public String name() {
      return "by-chance";
    }

    @Override
    public String description() {
      return "For tests";
    }

    @Override
    public State root(Arguments arguments) {
      return rewrite(game.root(arguments));
    }

    private State rewrite(State state) {
      List<Integer> moves = IntStream.range(0, state.moves()).boxed().toList();
      Function<Integer, State> next = move -> rewrite(state.next(move));
      return switch (state.kind()) {
        case TERMINAL -> state;
        case CHANCE -> State.chance(moves, state::probability, next);
        case DECISION ->
            mixOf(likeness.apply(state.infoset()), state.moves())
                .map(mix -> State.chance(moves, move -> mix[move], next))
                .orElseGet(() -> State.decision(state.player(), state.infoset(), moves, next));
      };
    }
  }

  private static void assertAlike(Solution actual, Solution expected, double within) {
    assertThat(actual.value()).isCloseTo(expected.value(), within(within));
    assertThat(actual.nashConv()).isCloseTo(expected.nashConv(), within(within));
  }

  private static void assertSameValue(LazyCfr locked, LazyCfr oracle) {
    Solution expected = oracle.solver("dcfr").target(1e-4).solve();
    Solution actual = locked.target(1e-3).rounds(50_000).solve();
    assertThat(actual.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(actual.value())
        .isCloseTo(expected.value(), within(actual.nashConv() + expected.nashConv() + 1e-12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLockIsAMoveOfChance(int seed) {
    Game game = new RandomGame(seed);
    Game oracle = new ByChance(game, key -> key);
    assertAlike(
        locked(game, key -> key).solver("cfr").minimizer("hedge(eta=3)").rounds(9).solve(),
        LazyCfr.game(oracle).solver("cfr").minimizer("hedge(eta=3)").rounds(9).solve(),
        1e-12);
    assertSameValue(locked(game, key -> key).solver("lazy-dcfr"), LazyCfr.game(oracle));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void soItIsInRangeForm(int seed) {
    Game game = new RandomRangeGame(seed);
    Game oracle = new ByChance(game, key -> key);
    for (String form : List.of("histories", "ranges", "compact")) {
      assertAlike(
          locked(game, key -> key).solver("dcfr").form(form).rounds(1).solve(),
          LazyCfr.game(oracle).solver("dcfr").rounds(1).solve(),
          1e-6);
      assertSameValue(locked(game, key -> key).solver("dcfr").form(form), LazyCfr.game(oracle));
    }
    assertSameValue(
        locked(game, key -> key).solver("lazy-dcfr").form("ranges"), LazyCfr.game(oracle));
  }

  @ParameterizedTest
  @EnumSource(Updates.class)
  void lazyAndEagerRoundsKeepALockFromTheFirstOn(Updates updates) {
    for (int seed = 0; seed < 8; seed++) {
      LazyCfr game =
          locked(new RandomRangeGame(seed), key -> key)
              .minimizer("hedge(eta=3)")
              .averaging(1)
              .updates(updates)
              .form("ranges")
              .rounds(6);
      Solution eager = game.solver("cfr").solve();
      assertAlike(game.solver("lazy-cfr").segmentation("always").solve(), eager, 1e-9);
    }
  }

  /** A lock by whole keys breaks the symmetries. One by the number of moves keeps them. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void compactFormKeepsJustTheSymmetriesThatALockDoes(boolean symmetric) {
    UnaryOperator<String> likeness =
        key -> symmetric ? "depth " + CharMatcher.is('|').countIn(key) : key;
    for (int seed = 1; seed <= 4; seed++) {
      LazyCfr game =
          locked(new RandomSuitedGame(seed, RandomSuitedGame.Flaw.NONE), likeness)
              .solver("dcfr")
              .rounds(1);
      Solution ranges = game.form("ranges").solve();
      Solution compact = game.form("compact").solve();
      assertAlike(compact, ranges, 1e-6);
      assertThat(compact.nodesTouched() < ranges.nodesTouched()).isEqualTo(symmetric);
      assertThat(game.rounds(100).solve().nashConv()).isLessThan(ranges.nashConv() / 50);
    }
  }

  @Test
  void theNarrowerKeyWinsAndAStarIsAnyCard() {
    Solution solution =
        LazyCfr.game("holdem(board=Ks7s2h2d,oop=AA 87s,ip=KK QQ,bets=)")
            .rounds(3)
            .solver("dcfr")
            .form("compact")
            .lock(1, "QQ | check|check|*|all-in", Map.of("call", 1.0))
            .lock(1, "*|check|check|*|all-in", Map.of("fold", 0.75, "call", 0.25))
            .lock(1, "QhQs|check|check|3c|all-in", Map.of("fold", 1.0))
            .solve();
    assertThat(solution.strategy(1, "KhKd|check|check|9d|all-in")).containsEntry("fold", 0.75);
    assertThat(solution.strategy(1, "QsQh|check|check|3d|all-in")).containsEntry("fold", 0.0);
    assertThat(solution.strategy(1, "QsQh|check|check|3c|all-in")).containsEntry("fold", 1.0);
  }

  /** A solver for range form as 0.2.0 knew them, which has not heard of locks. */
  static final class Earlier implements RangeSolver {
    private final LazySolver solver = new LazySolver();

    @Override
    public String name() {
      return "earlier";
    }

    @Override
    public String description() {
      return "For tests";
    }

    @Override
    public List<Preset> presets() {
      return List.of(
          Preset.of(name(), description(), "rm+").withAveraging(1).withSegmentation("always"));
    }

    @Override
    public Instance start(SolverContext context) {
      return solver.start(context);
    }

    @Override
    public Instance startOnRanges(Context context) {
      throw new IllegalStateException("this would ignore the lock");
    }

    @Override
    public long estimateBytesOnRanges(Context context) {
      return 0;
    }
  }

  @Test
  void anEarlierSolverHonoursALockOrIsRefused() {
    LazyCfr game =
        LazyCfr.game(KINGS)
            .with(new Earlier())
            .solver("earlier")
            .lock(1, "*|all-in", Map.of("fold", 1.0));
    assertSolvedTo(game, 50);
    assertThatThrownBy(game.form("ranges")::solve)
        .hasMessageContaining("earlier honours locks only in history form");
  }
}
