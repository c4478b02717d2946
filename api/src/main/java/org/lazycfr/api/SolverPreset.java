package org.lazycfr.api;

/**
 * Gives a method a name of its own, by which users choose it as they choose any solver. It takes
 * its solver's parameters, and declares none.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface SolverPreset extends Plugin {
  /**
   * The spec of the preset to start from, such as {@code lazy-dcfr} or {@code cfr(pruning=false)}.
   */
  String base();

  /** The base's settings with this method's changes, such as {@code base.withAveraging(5)}. */
  Preset adjust(Preset base);
}
