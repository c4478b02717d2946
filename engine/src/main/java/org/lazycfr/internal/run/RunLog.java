package org.lazycfr.internal.run;

import java.util.List;
import java.util.Map;

/**
 * What a run has noted about itself, beside the state of its play.
 *
 * @param curve the scheduled evaluations
 * @param earlierNodes the nodes that had been touched before the latest round, or a lower bound
 */
public record RunLog(
    List<CurvePoint> curve,
    Map<String, Long> counters,
    long earlierNodes,
    Map<String, List<Long>> profile) {}
