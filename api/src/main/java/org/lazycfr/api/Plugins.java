package org.lazycfr.api;

/**
 * The other plugins, by spec, for a plugin that wraps or combines them. It gets this by injection.
 *
 * <p>A policy or a minimizer asks for rules of its own kind inside its {@code create}. Each of
 * those gets storage of its own, so the wrapper declares only what it keeps itself. Every method
 * throws a {@link BadInputException} if the spec is wrong.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.EVERYONE)
public interface Plugins {
  SegmentationPolicy.Rule policy(String spec);

  RangePolicy.RangeRule rangeRule(String policySpec);

  RegretMinimizer.Rule minimizer(String spec);

  Averaging.Rule averaging(String spec);

  /** The root of a game. */
  State game(String spec);
}
