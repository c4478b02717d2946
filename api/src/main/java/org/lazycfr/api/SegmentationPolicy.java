package org.lazycfr.api;

import java.util.Optional;

/**
 * Decides when the lazy solver updates an infoset. A player's root infosets are updated in every
 * pass. Any other is updated when its parent is, the action that leads to it is open, and it is
 * due.
 */
@Stable(since = "0.1.0", audience = Stable.Audience.RULE_AUTHORS)
public interface SegmentationPolicy extends Plugin {
  /** A new rule. A run makes several, and each thread has its own. */
  Rule create(Arguments arguments);

  /**
   * The spec of the policy that this one wraps, if the user chooses that. A run then has the forms
   * that both have, and uses the seed if either does.
   */
  default Optional<String> wrapped(Arguments arguments) {
    return Optional.empty();
  }

  /**
   * Whether the rule reads {@link Candidate#key} or {@link Candidate#label}. They take memory, and
   * a second walk of the game.
   */
  default boolean usesLabels() {
    return false;
  }

  /** A policy with its arguments set. What it remembers goes into the infoset, not fields. */
  @FunctionalInterface
  interface Rule {
    /** Whether to update the infoset now. Asked at most once a pass. It should not allocate. */
    boolean due(Candidate infoset);

    /**
     * Whether to look at the infosets below an action. Asked just before an infoset's update, once
     * for each action after which the player may move again.
     */
    default boolean open(Candidate infoset, int action) {
      return true;
    }

    /**
     * Called once before each round, for both players together. A run makes several rules and tells
     * only one, so this must work through the numbers for the run. A wrapped rule is told too, and
     * its wrapper need not pass the call on.
     */
    default void beginRound(Round round) {}

    /** What the rule keeps. */
    default Storage storage() {
      return Storage.NONE;
    }

    /**
     * Whether threads may ask several of the policy's rules at once, in any order. Say yes if they
     * share nothing mutable, and do not call {@link Candidate#storeForRun}. Otherwise the solver
     * has one thread.
     */
    default boolean allowsThreads() {
      return false;
    }
  }
}
