package org.lazycfr.internal.page;

import java.util.List;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.run.CurvePoint;

/**
 * What a page says of its strategy.
 *
 * @param rounds 0 if the strategy is not a run's own result
 */
public record PageHeading(
    String game, String solver, long rounds, double nashConv, double value, List<String> caveats) {

  public static PageHeading of(RunRecord record) {
    CurvePoint last = record.last();
    return new PageHeading(
        record.game(),
        record.solver(),
        last.round(),
        last.nashConv(),
        last.roundedValue(),
        List.of());
  }
}
