package org.lazycfr.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Game;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.State;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.engine.StopReason;
import org.lazycfr.engine.Strategy;
import org.lazycfr.internal.fixtures.OwnPolicies;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.run.RunSpec;

/** Growing form with the engine's run loop, and with built-in solvers and users' policies. */
class GrowingSolversTest {
  private static final PayoffBounds UNIT = new PayoffBounds(-1, 1);

  /** A game with hints of the test's choice, which may be null. */
  private record Hinted(State root, PayoffBounds bounds, ToIntFunction<State> fallback)
      implements Game {
    Hinted(State root) {
      this(root, null, null);
    }

    @Override
    public String name() {
      return "hinted";
    }

    @Override
    public String description() {
      return "A test game";
    }

    @Override
    public State root(Arguments arguments) {
      return root;
    }

    @Override
    public Optional<PayoffBounds> payoffBounds(Arguments arguments) {
      return Optional.ofNullable(bounds);
    }

    @Override
    public Optional<ToIntFunction<State>> fallback(Arguments arguments) {
      return Optional.ofNullable(fallback);
    }
  }

  private static LazyCfr growing(Game game) {
    return LazyCfr.game(game).form("growing").threads(1);
  }

  private static Strategy strategyOf(Solution solution) {
    List<Set<String>> listed =
        List.of(Set.copyOf(solution.infosets(0)), Set.copyOf(solution.infosets(1)));
    return (player, infoset, actions) ->
        listed.get(player).contains(infoset) ? solution.strategy(player, infoset) : Map.of();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "game=kuhn; -0.0555555556",
        "game=leduc; -0.0856064241",
        "game=goofspiel; 0",
        "game=liars-dice(sides=4); 0.0625",
        "game=liars-dice(sides=4) solver=lazy-dcfr; 0.0625",
        "game=liars-dice(sides=4) solver=rbp-cfr+; 0.0625",
        "game=kuhn solver=cfr minimizer=hedge; -0.0555555556",
        "game=kuhn solver=lazy-cfr segmentation=random; -0.0555555556",
        "game=kuhn solver=mccfr; -0.0555555556"
      })
  void itsBoundsCloseOnTheValue(String settings, double value) {
    CurvePoint last = Runs.solve(settings + " form=growing target=0.01").last();
    assertThat(last.nashConv()).isLessThanOrEqualTo(0.01);
    assertThat(value)
        .isBetween(last.further().get("value_low") - 1e-9, last.further().get("value_high") + 1e-9);
  }

  private static State matrix(double[][] payoffs) {
    List<Integer> both = List.of(0, 1);
    return State.decision(
        0,
        "row",
        both,
        row -> State.decision(1, "column", both, column -> State.terminal(payoffs[row][column])));
  }

  @Test
  void itStopsAtRoundingIfTheTargetIsOutOfReach() {
    Game game = new Hinted(matrix(new double[][] {{-3, 7}, {1, -1}}));
    assertThat(growing(game).target(1e-300).solve().stopReason())
        .isIn(StopReason.PRECISION, StopReason.TARGET);
  }

  @Test
  void aUsersPolicyRunsInEveryPhase() {
    Set<CompiledGame> games = new HashSet<>();
    Plugin policy =
        new OwnPolicies.Asking(
            own -> {
              CompiledGame game = own.game;
              return infoset -> {
                games.add(game);
                return infoset.index() < game.infosets(infoset.player()).size();
              };
            });
    Solution solution =
        OwnPolicies.with("leduc", policy).form("growing").rounds(100_000).target(0.1).solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(games).hasSizeGreaterThan(5);
  }

  @Test
  void threadsChangeNoBit() {
    RunSpec spec =
        Runs.spec(
            Runs.CATALOG,
            "game=dark-hex(rows=2,abrupt=true) form=growing solver=pdcfr+ target=1e-4");
    assertThat(Runs.start(spec, 3).solve(RunObserver.NONE).curve())
        .hasSizeGreaterThan(3)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("solveSeconds")
        .isEqualTo(Runs.start(spec, 1).solve(RunObserver.NONE).curve());
  }

  @Test
  void aGameThatFillsTheHeapEndsWithTheBestPairSoFar() {
    AtomicBoolean isFull = new AtomicBoolean();
    Plugin policy =
        new OwnPolicies.Asking(
            own -> {
              if (isFull.get()) {
                throw new OutOfMemoryError();
              }
              return infoset -> true;
            });
    Solution solution =
        OwnPolicies.with("leduc", policy)
            .form("growing")
            .rounds(100_000)
            .onProgress(progress -> isFull.set(progress.nashConv() < 1))
            .solve();
    assertThat(solution.stopReason()).isEqualTo(StopReason.MEMORY);
    assertThat(LazyCfr.game("leduc").evaluate(strategyOf(solution)).nashConv())
        .isLessThan(1)
        .isCloseTo(solution.nashConv(), within(1e-12));
  }

  @Test
  void aWalkThatIsGivenUpLeavesNoTrace() {
    State calm =
        Runs.CATALOG
            .game("liars-dice(sides=3)")
            .plugin()
            .root(Runs.CATALOG.game("liars-dice(sides=3)"));
    AtomicInteger untilStall = new AtomicInteger(Integer.MAX_VALUE);
    CountDownLatch noticed = new CountDownLatch(1);
    Game game =
        new Hinted(
            calm,
            UNIT,
            decision -> {
              if (untilStall.decrementAndGet() == 0) {
                Uninterruptibles.awaitUninterruptibly(noticed);
              }
              return decision.moves() - 1;
            });
    RunSpec spec =
        Runs.spec(Runs.CATALOG.with(game), "game=hinted form=growing solver=pdcfr+ target=0.01");
    Run disturbed = Runs.start(spec, 1);
    untilStall.set(100);
    RunObserver impatient =
        new RunObserver() {
          @Override
          public void busy(Run run) {
            if (untilStall.get() <= 0) {
              noticed.countDown();
            }
          }

          @Override
          public boolean interrupted() {
            return noticed.getCount() == 0;
          }
        };
    assertThat(disturbed.solve(impatient).reason()).isEqualTo(Ending.INTERRUPTED);
    assertThat(disturbed.solve(RunObserver.NONE).curve())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("solveSeconds")
        .isEqualTo(Runs.start(spec, 1).solve(RunObserver.NONE).curve());
  }
}
