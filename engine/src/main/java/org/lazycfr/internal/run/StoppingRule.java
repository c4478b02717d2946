package org.lazycfr.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a run has met one of its limits.
 *
 * @param resolution the NashConv below which a run may stall for want of digits
 */
record StoppingRule(Limits limits, double resolution) {
  /** A run has stalled if it has hardly improved in so many, which is ten times the work. */
  private static final int STALLED_EVALUATIONS = 25;

  private static final int LONG_CURVE = 500;

  /** The limit that the curve's last point meets, if any. */
  @Nullable Ending byCurve(List<CurvePoint> curve) {
    if (limits.target() == null) {
      return null;
    }
    double nashConv = curve.get(curve.size() - 1).nashConv();
    if (nashConv <= limits.target()) {
      return Ending.TARGET;
    }
    return limits.onlyTarget()
            && isStallTestDue(curve.size())
            && least(curve) <= resolution
            && hasStalled(curve)
        ? Ending.PRECISION
        : null;
  }

  @Nullable Ending byCount(long round, long nodesTouched) {
    if (limits.rounds() != null && round >= limits.rounds()) {
      return Ending.ROUNDS;
    }
    return limits.maxNodes() != null && nodesTouched >= limits.maxNodes() ? Ending.MAX_NODES : null;
  }

  boolean isOutOfTime(double seconds) {
    return limits.maxSeconds() != null && seconds >= limits.maxSeconds();
  }

  /** Testing for a stall reads the whole curve, so a long curve is tested less often. */
  private static boolean isStallTestDue(int evaluations) {
    return evaluations % (1 + evaluations / LONG_CURVE) == 0;
  }

  /**
   * A huge payoff may be off the path and blur nothing, so a run goes on while it still improves.
   */
  private static boolean hasStalled(List<CurvePoint> curve) {
    int recent = Math.max(0, curve.size() - STALLED_EVALUATIONS);
    return least(curve.subList(recent, curve.size())) > 0.9 * least(curve.subList(0, recent));
  }

  private static double least(List<CurvePoint> points) {
    return points.stream().mapToDouble(CurvePoint::nashConv).min().orElse(Double.POSITIVE_INFINITY);
  }
}
