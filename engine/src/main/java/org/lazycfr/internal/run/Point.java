package org.lazycfr.internal.run;

import java.util.Map;

/**
 * One evaluation of a run's average strategy.
 *
 * @param diagnostics measures by name, and empty unless the run records diagnostics
 */
public record Point(
    long round,
    long nodesTouched,
    long infosetUpdates,
    double solveSeconds,
    double nashConv,
    double value,
    Map<String, Double> diagnostics) {}
