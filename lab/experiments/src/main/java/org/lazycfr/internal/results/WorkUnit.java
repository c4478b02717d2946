package org.lazycfr.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.CurvePoint;

/** A measure of what a run has spent. */
public enum WorkUnit {
  NODES("nodes_touched", "Touched nodes"),
  SECONDS("solve_seconds", "Seconds of solving"),
  ROUNDS("round", "Rounds"),
  INFOSET_UPDATES("infoset_updates", "Infoset updates");

  /** The units that every report draws, and that a run can be stopped by. */
  public static final List<WorkUnit> USUAL = List.of(NODES, SECONDS, ROUNDS);

  private final String column;
  private final String title;

  WorkUnit(String column, String title) {
    this.column = column;
    this.title = title;
  }

  /** The measure with that {@link #key}, if there is one. */
  public static Optional<WorkUnit> named(String key) {
    return Arrays.stream(values()).filter(work -> work.key().equals(key)).findFirst();
  }

  /** How much a run had spent at an evaluation. */
  public double at(CurvePoint point) {
    return switch (this) {
      case NODES -> (double) point.nodesTouched();
      case SECONDS -> point.solveSeconds();
      case ROUNDS -> (double) point.round();
      case INFOSET_UPDATES -> (double) point.infosetUpdates();
    };
  }

  /** Whether each form counts this unit in its own way. */
  public boolean dependsOnForm() {
    return this == NODES || this == INFOSET_UPDATES;
  }

  /** The unit's name in a suite, and in a figure's file name. */
  public String key() {
    return Spec.format(this);
  }

  /** The unit's column in curves.csv. */
  public String column() {
    return column;
  }

  public String title() {
    return title;
  }
}
