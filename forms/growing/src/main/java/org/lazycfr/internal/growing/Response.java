package org.lazycfr.internal.growing;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Optional;
import org.lazycfr.api.PayoffBounds;

/**
 * One thread's part of a best response in the whole game. It goes infoset by infoset, takes all its
 * own actions and only those that the opponent plays, and holds only the beliefs along one path.
 *
 * <p>Values are counterfactual. Each method is told what value its caller needs to beat. It gives
 * the exact value if that is more, and may give any lesser number if not.
 */
class Response {
  static final double NOTHING = Double.NEGATIVE_INFINITY;

  /** A new action must be better by this share, so that rounding allows nothing. */
  private static final double TIE = 1e-13;

  final ObjectArrayList<Menus.Wish> wishes = new ObjectArrayList<>();

  private final Seat seat;
  private final Menus menus;
  private final double ceiling;
  private final double range;

  /** With bounds, it leaves out what they show to be hopeless. */
  Response(Seat seat, Menus menus, Optional<PayoffBounds> cuts) {
    this.seat = seat;
    this.menus = menus;
    ceiling =
        cuts.map(bounds -> seat.player() == 0 ? bounds.greatest() : -bounds.least())
            .orElse(Double.POSITIVE_INFINITY);
    range = cuts.map(bounds -> bounds.greatest() - bounds.least()).orElse(0.0);
  }

  Seat seat() {
    return seat;
  }

  /**
   * The value of an action.
   *
   * @param isInside whether the restricted game has the action, and so what follows it
   */
  double valueOf(Belief belief, int action, double need, boolean isInside) {
    Frontier frontier = seat.enter(belief, action);
    double value = frontier.earned;
    for (int i = 0; i < frontier.size && value > NOTHING; i++) {
      Belief next = frontier.beliefs[i];
      double laterAtMost = next.laterMass == 0 ? 0 : next.laterMass * ceiling;
      boolean isHopeless = value + next.mass * ceiling + laterAtMost <= need;
      value = isHopeless ? NOTHING : value + choose(next, need - value - laterAtMost, isInside);
    }
    seat.leave();
    return value;
  }

  /** The value of the best action. Ties go to an allowed one. */
  final double choose(Belief belief, double need, boolean isInside) {
    int[] allowed = menus.allowedAt(belief.any(), seat.walk().atlas);
    return isInside ? chooseInside(belief, allowed, need) : chooseOutside(belief, allowed, need);
  }

  /**
   * In the restricted game, it wishes for each action that beats the allowed ones, and keeps the
   * wishes below all of these.
   */
  private double chooseInside(Belief belief, int[] allowed, double need) {
    double best = NOTHING;
    for (int place = 0; place < allowed.length && best < enough(belief); place++) {
      best = Math.max(best, valueOf(belief, allowed[place], Math.max(need, best), true));
    }
    double ofAllowed = best;
    int moves = seat.walk().atlas.moves(belief.any());
    for (int action = 0; action < moves && best < enough(belief); action++) {
      if (!Ints.contains(allowed, action)) {
        int mark = wishes.size();
        double rival = ofAllowed > NOTHING ? ofAllowed : best;
        double value = valueOf(belief, action, Math.max(need, rival), false);
        if (beats(value, need, rival)) {
          wishFor(belief, action, allowed[0]);
        } else {
          wishes.removeElements(mark, wishes.size());
        }
        best = Math.max(best, value);
      }
    }
    return best;
  }

  /** Outside it, only the best action and the wishes below it are kept. */
  private double chooseOutside(Belief belief, int[] allowed, double need) {
    int turns = allowed.length + seat.walk().atlas.moves(belief.any());
    double enough = enough(belief);
    int first = wishes.size();
    double best = NOTHING;
    int wished = -1;
    for (int turn = 0; turn < turns && best < enough; turn++) {
      boolean isAllowed = turn < allowed.length;
      int action = isAllowed ? allowed[turn] : turn - allowed.length;
      if (isAllowed || !Ints.contains(allowed, action)) {
        int mark = wishes.size();
        double value = valueOf(belief, action, need > best ? need : best, false);
        if (beats(value, need, best)) {
          wishes.removeElements(first, mark);
          wished = isAllowed ? -1 : action;
        } else {
          wishes.removeElements(mark, wishes.size());
        }
        best = value > best ? value : best;
      }
    }
    if (wished >= 0) {
      wishFor(belief, wished, wished);
    }
    return best;
  }

  /** No action can be better than one of this value. */
  private double enough(Belief belief) {
    return belief.mass * (ceiling - TIE * range);
  }

  private static boolean beats(double value, double need, double rival) {
    return value > need && value > rival + TIE * Math.abs(value);
  }

  private void wishFor(Belief belief, int action, int kept) {
    String key = belief.infoset < 0 ? seat.walk().surveyor.stateOf(belief.any()).infoset() : "";
    wishes.add(new Menus.Wish(belief.infoset, key, action, kept));
  }
}
