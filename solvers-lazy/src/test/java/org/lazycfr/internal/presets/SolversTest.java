package org.lazycfr.internal.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Solver;
import org.lazycfr.api.State;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;
import org.lazycfr.internal.run.RunOutcome;
import org.lazycfr.internal.run.RunSpec;

/** What must hold of every solver, on the built-in games. */
class SolversTest {
  private static final Map<String, Double> VALUES =
      Map.of("kuhn", -1.0 / 18, "leduc", -0.085606424078);

  /** A game whose root is given. */
  private record Custom(State root) implements Game {
    @Override
    public String name() {
      return "custom";
    }

    @Override
    public String description() {
      return "A test game";
    }

    @Override
    public State root(Arguments arguments) {
      return root;
    }

    RunOutcome solve(String settings) {
      return Runs.start(Runs.spec(Runs.CATALOG.with(this), "game=custom " + settings), 1)
          .solve(RunObserver.NONE);
    }
  }

  static Stream<String> solvers() {
    return Stream.concat(
        Runs.CATALOG.ofKind(Kind.SOLVER).stream().map(Installed::name),
        Stream.of("mccfr(sampling=outcome)"));
  }

  static Stream<String> minimizers() {
    return Runs.CATALOG.ofKind(Kind.MINIMIZER).stream().map(Installed::name);
  }

  private static void assertConverges(String game, String settings) {
    RunOutcome outcome = Runs.solve("game=" + game + " max_nodes=3e8 " + settings);
    assertThat(outcome.reason()).as(game + " " + settings).isEqualTo(Ending.TARGET);
    assertThat(outcome.last().value())
        .isCloseTo(VALUES.get(game), within(outcome.last().nashConv()));
  }

  @ParameterizedTest
  @MethodSource("minimizers")
  void everyMinimizerConvergesWithEverySolver(String minimizer) {
    for (String game : VALUES.keySet()) {
      assertConverges(game, "solver=cfr+ target=0.02 minimizer=" + minimizer);
      assertConverges(
          game,
          "solver=lazy-cfr updates=alternating segmentation=threshold(reach=0.01) target=0.02 minimizer="
              + minimizer);
    }
    assertConverges("kuhn", "solver=mccfr target=0.02 minimizer=" + minimizer);
  }

  @ParameterizedTest
  @CsvSource({
    "kuhn, external, 0.005",
    "kuhn, outcome, 0.01",
    "leduc, external, 0.05",
    "leduc, outcome, 0.2"
  })
  void samplingConverges(String game, String scheme, double target) {
    assertConverges(game, "solver=mccfr(sampling=" + scheme + ") target=" + target);
  }

  @ParameterizedTest
  @CsvSource({"cfr, hedge", "cfr, hedge(eta=1)", "lazy-cfr, hedge", "lazy-cfr, hedge(eta=1)"})
  void hedgeStaysFiniteWithHugePayoffs(String solver, String minimizer) {
    List<Integer> sides = List.of(1, 2);
    State root =
        State.decision(
            0,
            "",
            sides,
            a -> State.decision(1, "", sides, b -> State.terminal(a.equals(b) ? a * 1e6 : -1e6)));
    CurvePoint end =
        new Custom(root).solve("rounds=2000 solver=" + solver + " minimizer=" + minimizer).last();
    assertThat(end.nashConv()).isBetween(0.0, 1e5);
  }

  /** A chain of 10,000 moves. At the last, and at two on the way, a player can lose by leaving. */
  private static State corridor(int depth) {
    if (depth == 10_000) {
      return State.terminal(0);
    }
    int player = depth % 2;
    List<Boolean> moves = depth > 0 && depth % 3333 == 0 ? List.of(true, false) : List.of(true);
    return State.decision(
        player,
        "" + depth,
        moves,
        on -> on ? corridor(depth + 1) : State.terminal(player == 0 ? -1 : 1));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void solvesAGameTenThousandMovesDeep(String solver) {
    assertThat(new Custom(corridor(0)).solve("target=0.05 max_nodes=2e7 solver=" + solver).reason())
        .isEqualTo(Ending.TARGET);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void solvesGamesInWhichNobodyMoves(String solver) {
    assertThat(new Custom(State.terminal(3)).solve("rounds=5 solver=" + solver).last().value())
        .isEqualTo(3);
    assertThat(
            new Custom(State.chance(List.of(1.0, 2.0), State::terminal))
                .solve("solver=" + solver)
                .last()
                .value())
        .isEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "game=leduc-10 solver=dcfr rounds=20",
        "game=leduc-10 solver=pcfr+ updates=simultaneous rounds=20",
        "game=leduc(ranks=13,max_raises=6) solver=dcfr rounds=20",
        // A lazy run has one thread for its first ten million nodes.
        "game=leduc-11 solver=lazy-dcfr max_nodes=13e6",
        "game=leduc-11 solver=lazy-pdcfr+ segmentation=thrifty(spacing=1) max_nodes=16e6",
        "game=leduc-11 solver=lazy-cfr+ profile=true max_nodes=13e6"
      })
  void threadsChangeNoBit(String settings) {
    RunSpec spec = Runs.spec(Runs.CATALOG, settings);
    try (Run one = Runs.start(spec, 1);
        Run three = Runs.start(spec, 3)) {
      CurvePoint first = one.solve(RunObserver.NONE).last();
      assertThat(three.solve(RunObserver.NONE).last())
          .usingRecursiveComparison()
          .ignoringFields("solveSeconds")
          .isEqualTo(first);
      assertThat(Runs.behaviour(three).isIdenticalTo(Runs.behaviour(one))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lazy-cfr", "lazy-cfr+", "lazy-dcfr", "lazy-pdcfr+", "lazy-dcfr trace=10"})
  void onlyATraceLeavesAPresetWithOneThread(String solver) {
    RunObserver observer = mock(RunObserver.class);
    try (Run run = Runs.start(Runs.spec(Runs.CATALOG, "game=kuhn rounds=3 solver=" + solver), 2)) {
      run.solve(observer);
    }
    verify(observer, times(solver.contains("trace") ? 1 : 0)).note(contains("one thread"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.025", "0.024"})
  void aRunThatMetItsTargetAheadOfScheduleResumesAsIfUndisturbed(
      String target, @TempDir Path folder) {
    String settings = "game=liars-dice solver=cfr(pruning=false) target=";
    Run first = Runs.start(settings + "0.025");
    assertThat(first.solve(RunObserver.NONE).curve()).hasSize(first.recorded().curve().size() + 1);
    CheckpointFile file = new CheckpointFile(folder.resolve("checkpoint.bin"));
    file.save(first, "");
    Run resumed = Runs.start(settings + target);
    file.restore(resumed, "");
    assertThat(resumed.solve(RunObserver.NONE).curve())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("solveSeconds")
        .isEqualTo(Runs.start(settings + target).solve(RunObserver.NONE).curve());
  }

  @Test
  void pruningChangesTheCountButNoStrategy() {
    Run pruned = Runs.start("game=leduc-8 solver=cfr+ rounds=40");
    Run whole = Runs.start("game=leduc-8 solver=cfr+(pruning=false) rounds=40");
    long wholeCount = whole.solve(RunObserver.NONE).last().nodesTouched();
    assertThat(wholeCount)
        .isEqualTo(2L * 40 * Runs.game(Runs.CATALOG.game("leduc-8")).histories().size());
    assertThat(pruned.solve(RunObserver.NONE).last().nodesTouched()).isLessThan(wholeCount / 2);
    assertThat(Runs.behaviour(pruned).isIdenticalTo(Runs.behaviour(whole))).isTrue();
  }

  @Test
  void pruningCountsWhatTheOpponentCanReach() {
    List<Integer> moves = List.of(0, 1);
    Custom game =
        new Custom(
            State.decision(
                0,
                "",
                moves,
                a -> State.decision(1, "" + a, moves, b -> State.terminal(2 * a + b))));
    // Player 0 meets all 7 histories, then gives up move 0, which leaves player 1 with 4. That
    // player turns pure only where it was reached, so player 0's second pass meets 6.
    assertThat(game.solve("solver=cfr rounds=1").last().nodesTouched()).isEqualTo(7 + 4);
    assertThat(game.solve("solver=cfr rounds=2").last().nodesTouched()).isEqualTo(7 + 4 + 6 + 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"leduc-8", "leduc(ranks=13,max_raises=6)"})
  void theSweepOfAGameInManyPartsMatchesTheLazySolverUnderAlways(String game) {
    // With a fixed rate, unlike the other rules, rounding at a tie cannot send the two apart.
    CurvePoint eager =
        Runs.solve("game=" + game + " solver=cfr minimizer=hedge(eta=50) rounds=10").last();
    CurvePoint lazy =
        Runs.solve(
                "game="
                    + game
                    + " solver=lazy-cfr minimizer=hedge(eta=50) updates=alternating segmentation=always rounds=10")
            .last();
    assertThat(eager.nashConv()).isCloseTo(lazy.nashConv(), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcfr", "lazy-dcfr", "lazy-cfr+", "mccfr"})
  void aSteadyRoundAllocatesNothing(String solver) {
    Solver.Instance instance = Runs.solver(Runs.start("game=leduc solver=" + solver));
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    LongStream.rangeClosed(1, 1000).forEach(instance::play);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int round = 1001; round <= 3000; round++) {
      instance.play(round);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .as("bytes in 2000 rounds")
        .isLessThan(2000);
  }

  @Test
  void aHugePayoffOffThePathDoesNotEndTheRunEarly() {
    List<Integer> sides = List.of(1, 2);
    State pennies =
        State.decision(
            0,
            "",
            sides,
            a -> State.decision(1, "", sides, b -> State.terminal(a.equals(b) ? a : -1)));
    State root =
        State.decision(
            0, "enter", List.of(true, false), enter -> enter ? pennies : State.terminal(-1e15));
    assertThat(new Custom(root).solve("solver=lazy-dcfr").last().value())
        .isCloseTo(0.2, within(1e-3));
  }

  @Test
  void aRunThatStallsAtWhatDoublesResolveEnds() {
    // The policy never lets player 0 learn its second move, so NashConv stays where it is.
    State root =
        State.decision(
            0,
            "",
            List.of(1, 2),
            a -> State.decision(0, "" + a, List.of(0, 1), b -> State.terminal(a == 2 ? -1e19 : b)));
    assertThat(new Custom(root).solve("solver=lazy-dcfr segmentation=random(p=0)").reason())
        .isEqualTo(Ending.PRECISION);
  }

  @Test
  void aRunWithDiagnosticsCanBeInterruptedAfterEveryRound() {
    List<Long> ticks = new ArrayList<>();
    Runs.start("game=kuhn solver=mccfr diagnostics=true rounds=200")
        .solve(
            new RunObserver() {
              @Override
              public void tick(Run run) {
                ticks.add(run.round());
              }
            });
    assertThat(ticks).hasSize(200);
  }
}
