package org.lazycfr.internal.results;

import java.util.OptionalDouble;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.Display;

/**
 * A run as the user asked for it.
 *
 * @param game the game as the user wrote or labelled it
 * @param label the name of the run's series in tables and charts
 * @param streets so many of the first go into the strategy's file. With 0, there is no file.
 * @param checkpointSeconds the time between checkpoints, or 0 to let their cost decide
 * @param payoffUnit the game's, read at the start, since its file may have moved by the end
 */
public record Task(
    String game,
    String label,
    RunSpec spec,
    int streets,
    double checkpointSeconds,
    int threads,
    Swept gameSweep,
    Swept solverSweep,
    OptionalDouble payoffUnit) {
  public Task(
      String game,
      String label,
      RunSpec spec,
      int streets,
      double checkpointSeconds,
      int threads,
      Swept gameSweep,
      Swept solverSweep) {
    this(
        game,
        label,
        spec,
        streets,
        checkpointSeconds,
        threads,
        gameSweep,
        solverSweep,
        spec.payoffUnit());
  }

  /** A run that is part of no sweep. */
  public Task(
      String game, String label, RunSpec spec, int streets, double checkpointSeconds, int threads) {
    this(game, label, spec, streets, checkpointSeconds, threads, Swept.NONE, Swept.NONE);
  }

  /** The label, with the game and, where it matters, the seed. */
  public String title() {
    return Display.oneLine(
        game + ", " + label + (spec.setup().usesSeed() ? ", seed " + spec.seed() : ""));
  }
}
