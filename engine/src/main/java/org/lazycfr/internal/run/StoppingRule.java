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

  /** A shorter run has hardly a second to gain. */
  private static final long LEAST_NODES_FOR_FORECAST = 100_000_000;

  /** A look that comes too early is wasted, and one that comes a little late costs little. */
  private static final double FORECAST_MARGIN = 1.03;

  /** The limit that the curve's last point meets, if any. */
  @Nullable Ending byCurve(List<CurvePoint> curve) {
    if (meetsTarget(curve.get(curve.size() - 1))) {
      return Ending.TARGET;
    }
    return limits.target() != null
            && limits.onlyTarget()
            && isStallTestDue(curve.size())
            && least(curve) <= resolution
            && hasStalled(curve)
        ? Ending.PRECISION
        : null;
  }

  boolean meetsTarget(CurvePoint point) {
    return limits.target() != null && point.nashConv() <= limits.target();
  }

  /**
   * The nodes at which the curve's last two points, on logarithmic axes, suggest that the target
   * will be met. A look there spares a long run most of the wait for its next evaluation.
   */
  double forecastNodes(List<CurvePoint> curve) {
    if (limits.target() == null || curve.size() < 2) {
      return Double.POSITIVE_INFINITY;
    }
    CurvePoint last = curve.get(curve.size() - 1);
    CurvePoint before = curve.get(curve.size() - 2);
    double steps =
        StrictMath.log(last.nashConv() / limits.target())
            / StrictMath.log(before.nashConv() / last.nashConv());
    double growth = (double) last.nodesTouched() / before.nodesTouched();
    return steps > 0 && last.nodesTouched() >= LEAST_NODES_FOR_FORECAST
        ? FORECAST_MARGIN * last.nodesTouched() * StrictMath.pow(growth, steps)
        : Double.POSITIVE_INFINITY;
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
