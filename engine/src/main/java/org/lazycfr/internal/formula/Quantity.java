package org.lazycfr.internal.formula;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What a formula may read of an infoset. */
enum Quantity {
  ROUND("round"),
  UPDATES("updates"),
  ACTIONS("actions"),
  PLAYER("player"),
  PROBABILITY("probability"),
  REGRET("regret"),
  MASS("mass"),
  ADVANTAGE("advantage"),
  REWARD("reward"),
  WAITING_MASS("waitingMass"),
  CHANCE_MASS("chanceMass"),
  OWN_REACH("ownReach"),
  DEPTH("depth"),
  ROUNDS_SINCE_UPDATE("roundsSinceUpdate"),
  PAYOFF_RANGE("payoffRange"),
  RANDOM("random"),
  WAITING_ADVANTAGE("waitingAdvantage"),
  ROUNDS_SINCE_OPEN("roundsSinceOpen"),
  ROUNDS_SINCE_PLAYED("roundsSincePlayed"),
  /** What the name {@code regret} means once a minimizer has set it. */
  NEW_REGRET("regret");

  static final Set<Quantity> OF_MINIMIZER = Sets.immutableEnumSet(EnumSet.range(ROUND, REWARD));
  static final Set<Quantity> OF_POLICY =
      Sets.union(EnumSet.range(ROUND, REGRET), EnumSet.range(WAITING_MASS, ROUNDS_SINCE_PLAYED))
          .immutableCopy();

  /**
   * The method that gives it: {@link Update}'s, {@link Candidate}'s, or else {@link PolicyRule}'s.
   */
  final String method;

  Quantity(String method) {
    this.method = method;
  }

  /** As formulas write it. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isPerAction() {
    return switch (this) {
      case PROBABILITY,
          REGRET,
          ADVANTAGE,
          REWARD,
          WAITING_ADVANTAGE,
          ROUNDS_SINCE_OPEN,
          ROUNDS_SINCE_PLAYED,
          NEW_REGRET ->
          true;
      default -> false;
    };
  }
}
