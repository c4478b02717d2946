package org.lazycfr.internal.run;

import java.util.List;

/**
 * How a run ended. The curve's last point describes the final strategy.
 *
 * @param infosets the game's, or 0 if they are not counted
 */
public record RunOutcome(
    List<CurvePoint> curve,
    double compileSeconds,
    double evalSeconds,
    Ending reason,
    long infosets) {

  public CurvePoint last() {
    return curve.get(curve.size() - 1);
  }
}
