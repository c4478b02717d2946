package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.HashCommon;
import org.lazycfr.api.State;

/**
 * The test of perfect recall. All histories of an infoset must follow the same last move of their
 * player, and offer the same actions. A history's signature is a long with a half for each of the
 * two. A half that is 0 is not known, and agrees with any other.
 *
 * <p>A walk keeps one signature for each infoset. If a history disagrees, {@link PathChecker} puts
 * the fault into words.
 */
public final class InfosetSignature {
  public static final int UNKNOWN_MOVE = 0;

  /** The last move of a player who has not moved yet. */
  public static final int NO_MOVE = 1;

  private InfosetSignature() {}

  /** Each argument is a number other than 0 that stands for the thing. */
  public static long of(int lastOwnMove, int actions) {
    return (long) lastOwnMove << Integer.SIZE | Integer.toUnsignedLong(actions);
  }

  /** A number for a move, in a walk that does not number sequences. */
  public static int ofMove(int infoset, int action) {
    return HashCommon.mix(infoset + 1) + action;
  }

  /** A number for a decision's actions, so that their labels need not stay in memory. */
  static int ofLabels(State decision) {
    int hash = decision.moves();
    for (int action = 0; action < decision.moves(); action++) {
      hash = HashCommon.mix(hash + 1) + decision.label(action).hashCode();
    }
    return hash;
  }

  public static boolean agree(long one, long other) {
    return haveSameActions(one, other)
        && halvesAgree((int) (one >> Integer.SIZE), (int) (other >> Integer.SIZE));
  }

  static boolean haveSameActions(long one, long other) {
    return halvesAgree((int) one, (int) other);
  }

  /** All that is known of an infoset from two signatures that agree. */
  public static long merge(long one, long other) {
    return one | other;
  }

  private static boolean halvesAgree(int one, int other) {
    return one == other || one == 0 || other == 0;
  }
}
