package org.lazycfr.api;

/** A hand at a public decision, as a policy's range rule sees it. */
@Stable(since = "0.2.0", audience = Stable.Audience.RULE_AUTHORS)
public interface RangeCandidate extends Infoset {
  /** The hand's reach that has taken the action, and has not been released. */
  double waitingReach(int action);

  /**
   * The reach of an average hand that always comes here: the probability of the public cards that
   * were dealt, divided by the player's number of hands at the root.
   */
  double share();

  /**
   * One of the rule's own doubles for the whole run and both players: see {@link Storage#perRun}.
   */
  default double storedForRun(int slot) {
    throw Storage.undeclaredForRun(slot);
  }

  default void storeForRun(int slot, double value) {
    throw Storage.undeclaredForRun(slot);
  }
}
