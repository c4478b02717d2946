package org.lazycfr.internal.plugin;

import org.lazycfr.api.Averaging;

/** Where an averaging is a bare number, it is short for {@code power(gamma=…)}. */
public final class BarePower {
  static final String AVERAGING = "power";
  static final String EXPONENT = "gamma";

  private BarePower() {}

  /** An averaging as settings record it: a number if it can be one, and else its spec. */
  public static Object setting(Configured<Averaging> averaging) {
    return averaging.installed().name().equals(AVERAGING)
            && averaging.values().get(EXPONENT) instanceof Double exponent
        ? exponent
        : averaging.fullSpec().toString();
  }
}
