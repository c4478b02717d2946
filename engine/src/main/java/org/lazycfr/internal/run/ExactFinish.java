package org.lazycfr.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Game;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.exact.ExactEquilibrium;
import org.lazycfr.internal.exact.ExactSolver;
import org.lazycfr.internal.exact.LinearProgram;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.plugin.Configured;

/** The end of a run that is to be exact: when its solver hands over, and what has come of that. */
final class ExactFinish {
  // The NashConv at which a solver hands over, as a share of the payoffs' range. Linear programs
  // finish a built game from anywhere. In growing form, a rougher start leaves ever more holes.
  private static final double SHARE_IF_BUILT = 1e-5;
  private static final double SHARE_IF_GROWING = 5e-4;

  /** On a built game, even a slow solver hands over after the work of so many walks of the tree. */
  private static final int MOST_WALKS = 250;

  /**
   * A range game's programs have an entry for each pair of hands at each leaf of its public tree.
   */
  private static final double MOST_ENTRIES = 1e7;

  private final GameForm game;
  private final LinearProgram.Library library;
  private @Nullable ExactSolver solver;
  private @Nullable ExactEquilibrium equilibrium;
  private String problem = "";

  ExactFinish(GameForm game) {
    this.game = game;
    library =
        ServiceLoader.load(LinearProgram.Library.class, ExactFinish.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "a proof needs the module org.lazycfr:solvers-lp on the class path"));
    library.require();
  }

  /** Refuses at once a game that exact arithmetic cannot handle. */
  static void requirePossible(Configured<Game> game, Locks locks) {
    if (!locks.isEmpty()) {
      throw new BadInputException(
          "a proof cannot have locks, since it walks the game's own states");
    }
    if (game.plugin() instanceof RangeGame ranges && !ranges.hasOwnStates(game)) {
      CardTable table = PluginFailure.guard(() -> ranges.table(game));
      double pairs =
          table.handsBeside(0).stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
      if (PluginFailure.guard(() -> entriesFrom(table.root(), table, 0, pairs)) > MOST_ENTRIES) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "%s is too large for a proof. That takes each of its %,.0f pairs of hands to every end of the betting on every board, and the limit is %,.0f in all.",
                game.installed().name(),
                pairs,
                MOST_ENTRIES));
      }
    }
  }

  /**
   * An estimate, which takes each deal to lead to as much as the first. It stops once it is past
   * the limit.
   */
  private static double entriesFrom(PublicState state, CardTable table, long dealt, double copies) {
    if (state.kind() == PublicState.Kind.DEAL) {
      long board =
          table.board().stream().mapToLong(card -> 1L << card).reduce(dealt, (a, b) -> a | b);
      List<Long> deals = table.deals(state.cardsDealt(), board);
      return deals.isEmpty()
          ? copies
          : entriesFrom(
              state.afterDeal(deals.get(0)), table, dealt | deals.get(0), copies * deals.size());
    }
    double entries = state.kind() == PublicState.Kind.DECISION ? 0 : copies;
    for (int move = 0; move < state.labels().size() && entries <= MOST_ENTRIES; move++) {
      entries += entriesFrom(state.next(move), table, dealt, copies);
    }
    return entries;
  }

  /** The NashConv at which the solver hands over, unless the user has set a target. */
  static double handover(GameForm game) {
    return game.payoffRange() * (game.isBuilt() ? SHARE_IF_BUILT : SHARE_IF_GROWING);
  }

  boolean isOverdue(long nodesTouched) {
    return game.compiled()
        .filter(built -> nodesTouched > (long) MOST_WALKS * built.histories().size())
        .isPresent();
  }

  /** A failure of the library or of the heap costs only the proof. */
  Ending carryOut(FormRun run, Runnable progress) {
    if (equilibrium != null || !problem.isEmpty()) {
      return equilibrium != null ? Ending.EXACT : Ending.NOT_PROVED;
    }
    try (library) {
      library.start();
      solver = new ExactSolver(run.restriction(), library, progress);
      equilibrium = solver.solve();
      return Ending.EXACT;
    } catch (ExactSolver.Stuck e) {
      problem = String.valueOf(e.getMessage());
    } catch (OutOfMemoryError | FormRun.Outgrown e) {
      problem = "the heap is too small. Raise it with " + HeapGuard.SETTING + "SIZE";
    }
    return Ending.NOT_PROVED;
  }

  Optional<ExactEquilibrium> equilibrium() {
    return Optional.ofNullable(equilibrium);
  }

  /** The proved pair, or else the best so far if its NashConv is under the solver's own. */
  Optional<ExactSolver.Approximation> resultBeating(double nashConv) {
    return equilibrium()
        .map(
            proved ->
                new ExactSolver.Approximation(
                    proved.rounded(), proved.value().doubleValue(), proved.value().doubleValue()))
        .or(
            () ->
                Optional.ofNullable(solver)
                    .flatMap(ExactSolver::best)
                    .filter(best -> best.high() - best.low() < nashConv));
  }

  Optional<String> status() {
    return Optional.ofNullable(solver).map(ExactSolver::status);
  }

  /** What the result must not be shown without. */
  List<String> notes() {
    if (equilibrium != null) {
      return Objects.requireNonNull(solver).notes();
    }
    return problem.isEmpty()
        ? List.of()
        : List.of(
            "warning: no value was proved, so the result is the best pair so far, in doubles: "
                + problem);
  }
}
