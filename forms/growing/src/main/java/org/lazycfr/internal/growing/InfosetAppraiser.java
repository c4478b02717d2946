package org.lazycfr.internal.growing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * Finds one player's reach and action values, at the infosets that its own strategy and the
 * opponent's both lead to.
 */
final class InfosetAppraiser {
  /** Stands for the value of an action that is shown not to be the best. */
  private static final double BEATEN = -1e200;

  private final FrontierStack frontiers;
  private final WalkStrategy own;
  private final Continuation continuation;
  private final ResponseSearch search;
  private final Map<String, InfosetValues> byKey = new LinkedHashMap<>();

  private InfosetAppraiser(ResponseSearch search, WalkStrategy own, Continuation continuation) {
    this.search = search;
    this.own = own;
    this.continuation = continuation;
    frontiers = search.frontiers();
  }

  /** The infosets by key. */
  static Map<String, InfosetValues> of(
      ResponseSearch search, WalkStrategy own, Continuation continuation, int root) {
    InfosetAppraiser appraiser = new InfosetAppraiser(search, own, continuation);
    search.frontiers().first(root).all().forEach(belief -> appraiser.note(belief, 1));
    return appraiser.byKey;
  }

  /** Notes the infoset and those below it, and returns its counterfactual value. */
  private double note(Belief belief, double ownReach) {
    MoveDistribution distribution = own.at(belief.anyNode(), frontiers.walk());
    LabelledInfoset infoset =
        LabelledInfoset.unnumbered(frontiers.walk().writer.stateOf(belief.anyNode()));
    double[] probabilities = distribution.byAction(infoset.actions().size());
    double[] values = new double[probabilities.length];
    double best = ResponseSearch.NOTHING;
    for (int action : distribution.actions()) {
      values[action] = after(belief, action, next -> note(next, ownReach * probabilities[action]));
      best = Math.max(best, values[action]);
    }
    for (int action = 0; action < values.length; action++) {
      if (probabilities[action] == 0) {
        values[action] =
            continuation == Continuation.BEST
                ? ifAbove(best, belief, action)
                : after(belief, action, this::played);
        best = Math.max(best, values[action]);
      }
    }
    double value = 0;
    for (int action = 0; action < values.length; action++) {
      value = continuation.combine(value, action, probabilities[action], values[action]);
      values[action] /= belief.mass;
    }
    byKey.put(
        infoset.key(),
        new InfosetValues(infoset, 0, false, ownReach * belief.mass, probabilities, values));
    return value;
  }

  /** The action's value with best play after it, if that is above the given one. */
  private double ifAbove(double need, Belief belief, int action) {
    double value = search.valueOf(belief, action, need, false);
    search.additions.clear();
    return value > need ? value : BEATEN * belief.mass;
  }

  /** The value when the player keeps to its strategy. */
  private double played(Belief belief) {
    MoveDistribution distribution = own.at(belief.anyNode(), frontiers.walk());
    double value = 0;
    for (int i = 0; i < distribution.actions().length; i++) {
      value +=
          distribution.probabilities()[i] * after(belief, distribution.actions()[i], this::played);
    }
    return value;
  }

  private double after(Belief belief, int action, ToDoubleFunction<Belief> valueOfNext) {
    Frontier frontier = frontiers.enter(belief, action);
    double value = frontier.earned;
    for (Belief next : frontier.all()) {
      value += valueOfNext.applyAsDouble(next);
    }
    frontiers.leave();
    return value;
  }
}
