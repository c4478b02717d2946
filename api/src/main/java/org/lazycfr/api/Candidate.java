package org.lazycfr.api;

/** An infoset that the lazy solver could update, as a segmentation policy sees it. */
@Stable(since = "0.1.0", audience = Stable.Audience.RULE_AUTHORS)
public interface Candidate extends Infoset {
  /** m(I): the reach of chance and the opponent, summed over the rounds since the last update. */
  double waitingMass();

  /** c(I): the reach of chance alone, summed over the infoset's histories. */
  double chanceMass();

  /** The probability that the player's own current strategy leads here. */
  double ownReach();

  /** The number of the player's own infosets above this one. */
  int depth();

  /** The current round less that of the last update, or less 0 if there was none. */
  long roundsSinceUpdate();

  /**
   * A number drawn uniformly from [0, 1), fixed by the run's seed, the round and the infoset. A
   * policy that calls this declares {@link Plugin#usesSeed}.
   */
  double random();

  /**
   * The {@link Update#advantage} that an update now would hand the minimizer: the regret that is
   * waiting. Reading it touches the nodes that an update would, and they are counted.
   */
  default double waitingAdvantage(int action) {
    throw notGiven("waitingAdvantage()");
  }

  /** The game's greatest payoff less its least. */
  default double payoffRange() {
    throw notGiven("payoffRange()");
  }

  /**
   * The infoset's key, as in strategy files. A policy that calls this declares {@link
   * SegmentationPolicy#usesLabels}.
   */
  default String key() {
    throw labelsUndeclared();
  }

  /** The action's label. It needs the same declaration as {@link #key}. */
  default String label(int action) {
    throw labelsUndeclared();
  }

  /**
   * One of the rule's own doubles for the whole run and both players: see {@link Storage#perRun}.
   */
  default double storedForRun(int slot) {
    throw Storage.undeclaredForRun(slot);
  }

  default void storeForRun(int slot, double value) {
    throw Storage.undeclaredForRun(slot);
  }

  /**
   * Adds to one of the run's doubles once the round is over. Unlike storing, this is safe on
   * several threads: see {@link SegmentationPolicy.Rule#allowsThreads}.
   */
  default void addForRun(int slot, long amount) {
    throw Storage.undeclaredForRun(slot);
  }

  private static BadInputException notGiven(String method) {
    return new BadInputException(
        "the policy reads "
            + method
            + ", which its solver, or a policy that wraps it, does not give. The built-in lazy solvers do.");
  }

  private static BadInputException labelsUndeclared() {
    return new BadInputException(
        "the policy reads key() or label(). Override its usesLabels() to return true.");
  }
}
