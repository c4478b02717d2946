package org.lazycfr.internal.form;

import java.util.List;
import org.lazycfr.api.BadInputException;

/** A profile that a user gives action by action, in any order. */
public interface ProfileBuilder {
  /**
   * Says that the rows need a form that holds the game in another way: by other keys, or with no
   * infosets merged.
   */
  final class Unlike extends BadInputException {
    private static final long serialVersionUID = 1;

    public Unlike(String message) {
      super(message);
    }
  }

  /** How many of a player's infosets have rows, and how many need them and have none. */
  record Coverage(long given, long missing) {
    /** For the missing infosets of a strategy that leads to too many to count. */
    public static final long UNCOUNTED = -1;

    public static final Coverage WHOLE = new Coverage(Long.MAX_VALUE, 0);

    /** Whether the player has a strategy, or needs none. */
    public boolean fillsSeat() {
      return given > 0 || missing == 0;
    }
  }

  /** The profile, with the coverage of each player. */
  record Given(StrategyProfile profile, List<Coverage> coverage) {}

  /**
   * Sets an action's probability. A key or a label is also tried as {@link GivenProbabilities#find}
   * does.
   *
   * @return false if the player has no such infoset
   * @throws BadInputException if there is no such action, or the probability is out of range or set
   *     already
   */
  boolean set(int player, String key, String action, double probability);

  /** Says that the rows are meant to leave out infosets, however many. */
  default void allowMissing() {}

  /**
   * Makes the profile. It is called once, after the last row.
   *
   * @throws BadInputException if an infoset's probabilities do not add up to 1
   */
  Given finish();
}
