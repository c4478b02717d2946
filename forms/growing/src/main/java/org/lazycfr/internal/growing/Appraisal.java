package org.lazycfr.internal.growing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.histories.InfosetLabels;

/**
 * One player's reach and values, at the infosets that its own strategy and the opponent's both lead
 * to.
 */
final class Appraisal {
  /** Stands for the value of an action that is shown not to be the best. */
  private static final double BEATEN = -1e200;

  private final Seat seat;
  private final Mover own;
  private final Continuation continuation;
  private final Response response;
  private final Map<String, InfosetValues> byKey = new LinkedHashMap<>();

  private Appraisal(Response response, Mover own, Continuation continuation) {
    this.response = response;
    this.own = own;
    this.continuation = continuation;
    seat = response.seat();
  }

  /** By key. With best play, it also has the infosets that only best actions lead to. */
  static Map<String, InfosetValues> of(
      Response response, Mover own, Continuation continuation, int root) {
    Appraisal appraisal = new Appraisal(response, own, continuation);
    response.seat().first(root).all().forEach(belief -> appraisal.note(belief, 1));
    return appraisal.byKey;
  }

  /** Notes the infoset and those below it, and returns its counterfactual value. */
  private double note(Belief belief, double ownReach) {
    Odds odds = own.at(belief.any(), seat.walk());
    LabelledInfoset infoset = InfosetLabels.unnumbered(seat.walk().surveyor.stateOf(belief.any()));
    double[] probabilities = odds.byAction(infoset.actions().size());
    double[] values = new double[probabilities.length];
    double best = Response.NOTHING;
    for (int action : odds.actions()) {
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
    InfosetValues appraised =
        new InfosetValues(infoset, 0, false, ownReach * belief.mass, probabilities, values);
    byKey.put(infoset.key(), appraised);
    if (continuation == Continuation.BEST && probabilities[appraised.bestAction()] == 0) {
      after(belief, appraised.bestAction(), next -> note(next, 0));
    }
    return value;
  }

  /** The action's value with best play after it, if that is above the given one. */
  private double ifAbove(double need, Belief belief, int action) {
    double value = response.valueOf(belief, action, need, false);
    response.wishes.clear();
    return value > need ? value : BEATEN * belief.mass;
  }

  /** The value when the player keeps to its strategy. */
  private double played(Belief belief) {
    Odds odds = own.at(belief.any(), seat.walk());
    double value = 0;
    for (int i = 0; i < odds.actions().length; i++) {
      value += odds.probabilities()[i] * after(belief, odds.actions()[i], this::played);
    }
    return value;
  }

  private double after(Belief belief, int action, ToDoubleFunction<Belief> valueOfNext) {
    Frontier frontier = seat.enter(belief, action);
    double value = frontier.earned;
    for (Belief next : frontier.all()) {
      value += valueOfNext.applyAsDouble(next);
    }
    seat.leave();
    return value;
  }
}
