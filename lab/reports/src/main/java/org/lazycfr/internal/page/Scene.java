package org.lazycfr.internal.page;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.UnsolvedPlay;

/**
 * A position as the page shows it: without the values that rest on {@link UnsolvedPlay} play.
 *
 * @param twin the same position under other play at the unsolved infosets, made only if it is
 *     looked at
 * @param tolerance by how much that play may change a value that is shown
 */
record Scene(
    Position position, Optional<Supplier<Position>> twin, UnsolvedPlay unsolved, double tolerance) {
  private static final double SHARE_OF_PAYOFFS = 1e-3;

  static Scene start(GameForm game, StrategyProfile profile) {
    UnsolvedPlay unsolved = profile.unsolved();
    return new Scene(
        profile.start(),
        unsolved.playedOtherwise().map(other -> Suppliers.memoize(other::start)),
        unsolved,
        SHARE_OF_PAYOFFS * game.payoffRange());
  }

  Scene after(int move) {
    return new Scene(
        position.after(move),
        twin.map(other -> Suppliers.memoize(() -> other.get().after(move))),
        unsolved,
        tolerance);
  }

  List<Position.Held> infosets() {
    Optional<Iterator<InfosetValues>> others =
        twin.map(other -> other.get().appraised().iterator());
    List<Position.Held> shown = new ArrayList<>();
    for (Position.Held held : position.infosets()) {
      InfosetValues own = held.appraised();
      InfosetValues sure =
          others
              .map(Iterator::next)
              .map(
                  other ->
                      withValues(
                          own, action -> steady(own.values()[action], other.values()[action])))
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
