package org.lazycfr.internal.form;

import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * What to find out about a profile, and with what means.
 *
 * @param players those whose strategies are to meet a best response
 * @param timeUsed gives the share of the time limit that has passed, which stays 0 without a limit
 */
public record VerdictRequest(List<Integer> players, int threads, DoubleSupplier timeUsed) {
  public static final VerdictRequest BOTH_PLAYERS = new VerdictRequest(List.of(0, 1), 1, () -> 0);

  /** A clock for a limit of so many seconds from now, which may be infinite. */
  public static DoubleSupplier startClock(double seconds) {
    long start = System.nanoTime();
    return () -> (System.nanoTime() - start) / 1e9 / seconds;
  }
}
