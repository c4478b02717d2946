package org.lazycfr.api;

/** The infoset that a rule is called for. It is valid only during that call. */
@Stable(since = "0.1.0", audience = Stable.Audience.RULE_AUTHORS)
public interface Infoset {
  int player();

  /** The infoset's number in the player's {@link InfosetTree}. */
  int index();

  int actions();

  /** The current round, counted from 1. */
  long round();

  /** How often it has been updated before. */
  long updates();

  /** The action's probability in the current strategy. */
  double probability(int action);

  /** The action's accumulated regret, as the minimizer keeps it. */
  double regret(int action);

  /** One of the rule's own doubles for this infoset: see {@link Storage#perInfoset}. */
  double stored(int slot);

  void store(int slot, double value);

  /** One of the rule's own doubles for an action: see {@link Storage#perAction}. */
  double storedFor(int action, int slot);

  void storeFor(int action, int slot, double value);
}
