package org.lazycfr.internal.plugin;

import java.util.Optional;
import org.lazycfr.api.Averaging;

/** An averaging may be written as a bare number, which is short for {@code power(gamma=…)}. */
public final class AveragingShorthand {
  static final String AVERAGING = "power";
  static final String EXPONENT = "gamma";

  private AveragingShorthand() {}

  /** The number that an averaging can be written as, if there is one. */
  public static Optional<Double> exponent(Configured<Averaging> averaging) {
    return Optional.of(averaging)
        .filter(
            power -> power.installed().isBuiltIn() && power.installed().ownName().equals(AVERAGING))
        .map(power -> (Double) power.values().get(EXPONENT));
  }
}
