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
class ResponseSearch {
  static final double NOTHING = Double.NEGATIVE_INFINITY;

  /** A new action must be better by this share, so that rounding allows nothing. */
  private static final double TIE = 1e-13;

  final ObjectArrayList<Restriction.Addition> additions = new ObjectArrayList<>();

  private final FrontierStack frontiers;
  private final Restriction restriction;
  private final double ceiling;
  private final double range;

  /** With bounds, it leaves out what they show to be hopeless. */
  ResponseSearch(BestResponses.Request request, Walk walk, Optional<PayoffBounds> pruningBounds) {
    restriction = request.restriction();
    ceiling =
        pruningBounds
            .map(bounds -> request.player() == 0 ? bounds.greatest() : -bounds.least())
            .orElse(Double.POSITIVE_INFINITY);
    range = pruningBounds.map(bounds -> bounds.greatest() - bounds.least()).orElse(0.0);
    frontiers = new FrontierStack(request.player(), request.opponent(), walk, ceiling);
  }

  FrontierStack frontiers() {
    return frontiers;
  }

  /**
   * The value of an action.
   *
   * @param isInside whether the restricted game has the action, and so what follows it
   */
  double valueOf(Belief belief, int action, double need, boolean isInside) {
    double slack = belief.mass * ceiling - need;
    Frontier frontier = frontiers.enter(belief, action, slack);
    double value = frontier.lost > slack ? NOTHING : frontier.earned;
    for (int i = 0; i < frontier.size && value > NOTHING; i++) {
      Belief next = frontier.beliefs[i];
      double laterAtMost = next.laterMass == 0 ? 0 : next.laterMass * ceiling;
      boolean isHopeless = value + next.mass * ceiling + laterAtMost <= need;
      value = isHopeless ? NOTHING : value + choose(next, need - value - laterAtMost, isInside);
    }
    frontiers.leave();
    return value;
  }

  /** The value of the best action. Ties go to an allowed one. */
  final double choose(Belief belief, double need, boolean isInside) {
    int[] allowed = restriction.allowedAt(belief.anyNode(), frontiers.walk().cache);
    return isInside ? chooseInside(belief, allowed, need) : chooseOutside(belief, allowed, need);
  }

  /**
   * In the restricted game, it proposes each action that beats the allowed ones, and keeps the
   * additions below all of these.
   */
  private double chooseInside(Belief belief, int[] allowed, double need) {
    double best = NOTHING;
    for (int place = 0; place < allowed.length && best < enough(belief); place++) {
      best = Math.max(best, valueOf(belief, allowed[place], Math.max(need, best), true));
    }
    double ofAllowed = best;
    int moves = frontiers.walk().cache.moves(belief.anyNode());
    for (int action = 0; action < moves && best < enough(belief); action++) {
      if (!Ints.contains(allowed, action)) {
        int mark = additions.size();
        double rival = ofAllowed > NOTHING ? ofAllowed : best;
        double value = valueOf(belief, action, Math.max(need, rival), false);
        if (beats(value, need, rival)) {
          proposeAction(belief, action, allowed[0]);
        } else {
          additions.removeElements(mark, additions.size());
        }
        best = Math.max(best, value);
      }
    }
    return best;
  }

  /** Outside the restricted game, only the best action and the additions below it are kept. */
  private double chooseOutside(Belief belief, int[] allowed, double need) {
    int turns = allowed.length + frontiers.walk().cache.moves(belief.anyNode());
    double enough = enough(belief);
    int first = additions.size();
    double best = NOTHING;
    int proposed = -1;
    for (int turn = 0; turn < turns && best < enough; turn++) {
      boolean isAllowed = turn < allowed.length;
      int action = isAllowed ? allowed[turn] : turn - allowed.length;
      if (isAllowed || !Ints.contains(allowed, action)) {
        int mark = additions.size();
        double value = valueOf(belief, action, need > best ? need : best, false);
        if (beats(value, need, best)) {
          additions.removeElements(first, mark);
          proposed = isAllowed ? -1 : action;
        } else {
          additions.removeElements(mark, additions.size());
        }
        best = value > best ? value : best;
      }
    }
    if (proposed >= 0) {
      proposeAction(belief, proposed, proposed);
    }
    return best;
  }

  /** A value that no action at the infoset can beat. */
  private double enough(Belief belief) {
    return belief.mass * (ceiling - TIE * range);
  }

  private static boolean beats(double value, double need, double rival) {
    return value > need && value > rival + TIE * Math.abs(value);
  }

  private void proposeAction(Belief belief, int action, int kept) {
    String key =
        belief.infoset < 0 ? frontiers.walk().writer.stateOf(belief.anyNode()).infoset() : "";
    additions.add(new Restriction.Addition(belief.infoset, key, action, kept));
  }
}
