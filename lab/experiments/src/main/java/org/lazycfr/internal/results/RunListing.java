package org.lazycfr.internal.results;

/**
 * What the tables say of a run, besides what is in its record.
 *
 * @param run its folder's name
 */
public record RunListing(
    String run,
    String game,
    String label,
    long seed,
    SweepPosition gameSweep,
    SweepPosition solverSweep) {
  static RunListing of(Task task, RunFolder folder) {
    return new RunListing(
        folder.id(),
        task.game(),
        task.label(),
        task.spec().seed(),
        task.gameSweep(),
        task.solverSweep());
  }
}
