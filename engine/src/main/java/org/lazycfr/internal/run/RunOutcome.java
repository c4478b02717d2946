package org.lazycfr.internal.run;

import java.util.List;

/**
 * How a run ended. The curve's last point describes the final strategy.
 *
 * @param infosets the game's, or 0 if they are not counted
 * @param exactValue the proved value as a fraction, or empty
 * @param notes what its proof rests on, or why an exact run has none
 */
public record RunOutcome(
    List<CurvePoint> curve,
    double compileSeconds,
    double evalSeconds,
    Ending reason,
    long infosets,
    String exactValue,
    List<String> notes) {

  public CurvePoint last() {
    return curve.get(curve.size() - 1);
  }
}
