package org.lazycfr.internal.form;

import org.lazycfr.api.BadInputException;

/** Makes profiles of one game. An infoset of which nothing is said is played uniformly. */
public interface ProfileFactory {
  StrategyProfile uniform();

  /**
   * The profile that plays each infoset by the probabilities that the policy gives its labels. A
   * built game does not ask about those that the policy's own play excludes.
   *
   * @throws BadInputException if those are no strategy
   */
  StrategyProfile of(GivenPolicy policy);

  /** Player 0 of one profile and player 1 of another. They may be of the game in another form. */
  StrategyProfile seating(StrategyProfile first, StrategyProfile second);

  ProfileBuilder newRows();
}
