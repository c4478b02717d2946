package org.lazycfr.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.proof.ExactResponse;
import org.lazycfr.internal.proof.GameNumbers;
import org.lazycfr.internal.proof.Proof;

/**
 * Takes over from an approximate run, and ends with an equilibrium in fractions and its proof. It
 * refines a pair of plans in a restricted game, and widens that game while best responses find
 * holes.
 */
public final class ExactSolver {
  /**
   * So many steps on one restricted game take the radius down to the smallest double and back
   * again, twice.
   */
  private static final int MOST_STEPS = 400;

  /**
   * A hole that is smaller than this share of the payoffs may be rounding. The proof finds it if
   * not.
   */
  private static final double LEAST_HOLE = 1e-13;

  /**
   * Up to so many payoffs, the programs have all of a game's sequences. A larger game's would take
   * minutes each, and so start with those that are played and take in others as they are needed.
   */
  private static final int MOST_ENTRIES_IF_SMALL = 50_000;

  // A solver's sequences that are played less often are taken for what is left of its uniform
  // start. A rare one may be what keeps a hole closed, so a small game keeps more of them.
  private static final double FLOOR_IF_SMALL = 1e-6;
  private static final double FLOOR_IF_LARGE = 1e-4;

  /** Says why the method cannot go on. The game is not at fault. */
  public static final class Stuck extends BadInputException {
    private static final long serialVersionUID = 1;

    public Stuck(String message) {
      super(message);
    }
  }

  /** A pair in doubles, with what each of its strategies guarantees in the whole game. */
  public record Approximation(StrategyProfile profile, double low, double high) {}

  private final GameRestriction restriction;
  private final LinearProgram.Library library;
  private final Proof proof;
  private final Runnable progress;
  private @Nullable Approximation best;
  private @Nullable ExactEquilibrium proved;
  private int steps;
  private String activity = "reading the game's numbers";

  /** {@code progress} is called every few milliseconds, and may throw to end the work. */
  public ExactSolver(
      GameRestriction restriction, LinearProgram.Library library, Runnable progress) {
    this.restriction = restriction;
    this.library = library;
    this.progress = progress;
    proof = new Proof(restriction.root(), restriction.bounds(), new GameNumbers(), progress);
  }

  /**
   * It always ends, since the restricted game only grows.
   *
   * @throws Stuck if it cannot go on
   */
  public ExactEquilibrium solve() {
    while (proved == null) {
      refineUntilProvedOrWidened(new ExactPayoffs(restriction.game(), proof.numbers(), progress));
    }
    return proved;
  }

  /** The pair with the least NashConv so far. */
  public Optional<Approximation> best() {
    return Optional.ofNullable(best);
  }

  /** What it is doing. */
  public String status() {
    return "step %s towards a proof: %s".formatted(Math.max(1, steps), activity)
        + (best == null
            ? ""
            : String.format(Locale.ROOT, ", value from %.12g to %.12g", best.low(), best.high()));
  }

  /** What a user must know of the proof. */
  public List<String> notes() {
    return proof.notes();
  }

  private void refineUntilProvedOrWidened(ExactPayoffs payoffs) {
    boolean isSmall = payoffs.entries() <= MOST_ENTRIES_IF_SMALL;
    double floor = isSmall ? FLOOR_IF_SMALL : FLOOR_IF_LARGE;
    Refinement pair = new Refinement(payoffs, restriction::plan, steps == 0 ? floor : 0);
    if (isSmall) {
      pair.admitAll();
    }
    for (int step = 0; step < MOST_STEPS; step++) {
      steps++;
      begin("linear programs");
      if (!pair.step(program -> library.solve(program, progress))) {
        continue;
      }
      begin("best responses");
      double hole = adopt(pair) / payoffs.scale() - pair.gap();
      if (hole > LEAST_HOLE && restriction.widen(List.of())) {
        return;
      }
      if (pair.showsItsTies() && proveOrWiden(pair, payoffs)) {
        return;
      }
      pair.narrow();
    }
    throw new Stuck("the linear programs did not settle in " + MOST_STEPS + " steps");
  }

  /** Returns the pair's NashConv in the whole game. */
  private double adopt(Refinement pair) {
    restriction.adopt(0, pair.plan(0).played);
    restriction.adopt(1, pair.plan(1).played);
    double[] guarantees = restriction.guarantees();
    double nashConv = -guarantees[0] - guarantees[1];
    if (best == null || nashConv < best.high() - best.low()) {
      best = new Approximation(restriction.profile(), guarantees[0], 0 - guarantees[1]);
    }
    return nashConv;
  }

  /** Returns false if the ties were misjudged, so that the pair needs more digits. */
  private boolean proveOrWiden(Refinement pair, ExactPayoffs payoffs) {
    begin("fractions");
    List<ExactPlan> plans = new ArrayList<>();
    for (int player = 0; player < 2 && plans.size() == player; player++) {
      ExactPlan.near(pair.plan(player), payoffs, pair.tie(player), progress).ifPresent(plans::add);
    }
    if (plans.size() < 2 || !plans.get(0).claim().equals(plans.get(1).claim().negate())) {
      return false;
    }
    begin("the proof");
    List<ExactStrategy> strategies =
        Stream.of(0, 1)
            .map(player -> new ExactStrategy(restriction, player, plans.get(player).played()))
            .toList();

    List<ExactResponse.Guarantee> guarantees =
        Stream.of(0, 1)
            .map(
                player ->
                    proof.guarantee(player, strategies.get(player), strategies.get(1 - player)))
            .toList();
    BigFraction value = guarantees.get(0).value();
    if (!value.equals(guarantees.get(1).value().negate())) {
      return restriction.widen(
          guarantees.stream().flatMap(each -> each.departures().stream()).toList());
    }
    for (int player = 0; player < 2; player++) {
      restriction.adopt(
          player,
          plans.get(player).played().stream().mapToDouble(BigFraction::doubleValue).toArray());
    }
    proved = new ExactEquilibrium(value, strategies, restriction.profile());
    return true;
  }

  private void begin(String next) {
    activity = next;
    progress.run();
  }
}
