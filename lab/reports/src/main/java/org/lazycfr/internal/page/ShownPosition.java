package org.lazycfr.internal.page;


import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.UnsolvedPlay;

/**
 * A position as the page shows it: without the values that rest on {@link UnsolvedPlay} play.
 *
 * @param move the number of the parent's move that leads here
 * @param twin the same position under other play at the unsolved infosets, made only if it is
 *     looked at
 * @param tolerance by how much that play may change a value that is shown
 */
record ShownPosition(
    Position position,
    @Nullable ShownPosition parent,
    int move,
    Optional<Supplier<Position>> twin,
    UnsolvedPlay unsolved,
    double tolerance) {
  private static final double SHARE_OF_PAYOFFS = 1e-3;

  static ShownPosition start(GameForm game, StrategyProfile profile) {
    UnsolvedPlay unsolved = profile.unsolved();
    return new ShownPosition(
        profile.start(),
        null,
        0,
        unsolved.playedOtherwise().map(other -> Suppliers.memoize(other::start)),
        unsolved,
        SHARE_OF_PAYOFFS * game.payoffRange());
  }

  ShownPosition after(int next) {
    return new ShownPosition(
        position.after(next),
        this,
        next,
        twin.map(other -> Suppliers.memoize(() -> other.get().after(next))),
        unsolved,
        tolerance);
  }

  /** The positions from the root to this one. */
  List<ShownPosition> line() {
    List<ShownPosition> line = new ArrayList<>();
    for (ShownPosition step = this; step != null; step = step.parent) {
      line.add(step);
    }
    return Lists.reverse(line);
  }

  /** The acting player's infosets, with NaN for each value that is not shown. */
  List<Position.Held> infosets() {
    Optional<List<InfosetValues>> others = twin.map(other -> other.get().appraised());
    List<Position.Held> shown = new ArrayList<>();
    for (Position.Held held : position.infosets()) {
      InfosetValues own = held.appraised();
      InfosetValues sure =
          others
              .map(all -> all.get(shown.size()).values())
              .map(other -> withValues(own, action -> steady(own.values()[action], other[action])))
              .orElseGet(() -> withoutUnplayed(own));
      shown.add(new Position.Held(sure, held.weight(), held.equity()));
    }
    return shown;
  }

  /** Player 0's expected payoff, which an outlook of this position gives. */
  double valueOf(Position.Outlook outlook) {
    return twin.flatMap(other -> other.get().outlook())
        .map(other -> steady(outlook.value(), other.value()))
        .orElse(outlook.value());
  }

  /** With no twin to ask, any move that is never made may lead to unsolved play. */
  static InfosetValues withoutUnplayed(InfosetValues infoset) {
    double trace = UnsolvedPlay.traceIn(infoset.probabilities());
    return withValues(
        infoset,
        action -> infoset.probabilities()[action] < trace ? Double.NaN : infoset.values()[action]);
  }

  private static InfosetValues withValues(InfosetValues infoset, IntToDoubleFunction value) {
    return new InfosetValues(
        infoset.infoset(),
        infoset.street(),
        infoset.locked(),
        infoset.reach(),
        infoset.probabilities(),
        IntStream.range(0, infoset.values().length).mapToDouble(value).toArray());
  }

  private double steady(double value, double otherwise) {
    return Math.abs(value - otherwise) <= tolerance ? value : Double.NaN;
  }
}
