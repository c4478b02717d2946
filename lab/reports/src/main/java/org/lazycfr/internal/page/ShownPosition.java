package org.lazycfr.internal.page;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.UnsolvedPlay;

/**
 * A position as the page shows it: with a mark on play that is not solved, and without the values
 * that rest on {@link UnsolvedPlay}.
 *
 * @param move the number of the parent's move that leads here
 * @param chance the probability of chance's moves on the way
 * @param twin the same position under other play at the unsolved infosets, made only if it is
 *     looked at
 * @param selfPlay in cross-play, for each player, the same position when that player's strategy
 *     plays itself. Otherwise it is empty.
 */
record ShownPosition(
    Shared shared,
    Position position,
    @Nullable ShownPosition parent,
    int move,
    double chance,
    Optional<Supplier<Position>> twin,
    List<Supplier<Position>> selfPlay) {
  private static final double SHARE_OF_PAYOFFS = 1e-3;

  /**
   * If the players choose a line less often than this, the worst play on it would hardly show in
   * NashConv. So nothing says that the play there is good.
   */
  private static final double RARELY = 1e-4;

  /**
   * What all positions of a page have in common.
   *
   * @param unsolved by player
   * @param tolerance by how much other play at unsolved infosets may change a value that is shown
   */
  record Shared(GameDetails details, List<UnsolvedPlay> unsolved, double tolerance) {
    boolean isUnsolved(InfosetValues infoset) {
      return unsolved.get(infoset.infoset().player()).has(infoset);
    }
  }

  static ShownPosition start(ShownStrategy strategy) {
    UnsolvedPlay unsolved = strategy.profile().unsolved();
    List<UnsolvedPlay> bySeat = strategy.seats().stream().map(StrategyProfile::unsolved).toList();
    return new ShownPosition(
        new Shared(
            strategy.details(),
            bySeat.isEmpty() ? List.of(unsolved, unsolved) : bySeat,
            SHARE_OF_PAYOFFS * strategy.game().payoffRange()),
        strategy.profile().start(),
        null,
        0,
        1,
        unsolved.playedOtherwise().map(other -> Suppliers.memoize(other::start)),
        strategy.seats().stream()
            .<Supplier<Position>>map(seat -> Suppliers.memoize(seat::start))
            .toList());
  }

  ShownPosition after(int next) {
    Position later = position.after(next);
    double step = 1;
    if (position.actor() == HistoryTree.CHANCE) {
      // Where play never comes, a deal has no probability of its own.
      step =
          Double.isNaN(later.probability()) ? 1.0 / position.moves().size() : later.probability();
    }
    UnaryOperator<Supplier<Position>> follow =
        other -> Suppliers.memoize(() -> other.get().after(next));
    return new ShownPosition(
        shared,
        later,
        this,
        next,
        chance * step,
        twin.map(follow),
        selfPlay.stream().map(follow).toList());
  }

  /** The labels of the moves from the root. Each is made only if it is read. */
  List<String> labels(boolean withChance) {
    List<ShownPosition> line = line();
    List<Integer> depths =
        IntStream.range(0, line.size() - 1)
            .filter(depth -> withChance || line.get(depth).position.actor() != HistoryTree.CHANCE)
            .boxed()
            .toList();
    return Lists.transform(
        depths, depth -> line.get(depth).position.moves().get(line.get(depth + 1).move));
  }

  /** The keys of the unsolved ones among all of this position's {@link #infosets}. */
  Set<String> unsolvedKeys(List<Position.Held> infosets) {
    List<InfosetValues> judged =
        selfPlay.isEmpty()
            ? Lists.transform(infosets, Position.Held::appraised)
            : selfPlay.get(position.actor()).get().appraised();
    // The hands at a public state share its reach.
    double rare = RARELY * chance / judged.size();
    return judged.stream()
        .filter(each -> !each.locked() && each.probabilities().length > 1)
        .filter(each -> each.reach() <= rare || shared.isUnsolved(each))
        .map(each -> each.infoset().key())
        .collect(Collectors.toSet());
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
    return Math.abs(value - otherwise) <= shared.tolerance() ? value : Double.NaN;
  }
}
