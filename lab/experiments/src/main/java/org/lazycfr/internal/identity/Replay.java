package org.lazycfr.internal.identity;

import java.util.List;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;

/** Tests changed code against a stored run, by playing the run's start again. */
record Replay(Task task, GameForm game) {
  /** A run is replayed this far, or for a tenth of its work if that is more. */
  private static final long LEAST_NODES = 20_000_000;

  /**
   * The largest share by which the installed code misses one of the curve's first NashConvs or
   * values. It is infinite if the nodes differ.
   */
  double deviationFrom(List<CurvePoint> curve) {
    long budget =
        Math.max(
            LEAST_NODES, curve.isEmpty() ? 0 : curve.get(curve.size() - 1).nodesTouched() / 10);

    double deviation = 0;
    try (Run run = new Engine().start(task.spec(), game, task.threads())) {
      for (CurvePoint stored : curve) {
        while (run.round() < stored.round()) {
          run.playPastLimits();
        }
        CurvePoint now = run.outcome(Ending.PAUSED).last();
        double error =
            Math.abs(now.nashConv() - stored.nashConv()) + Math.abs(now.value() - stored.value());
        if (now.nodesTouched() != stored.nodesTouched()) {
          return Double.POSITIVE_INFINITY;
        }
        deviation =
            error == 0
                ? deviation
                : Math.max(deviation, error / (stored.nashConv() + Math.abs(stored.value())));
        if (stored.nodesTouched() > budget) {
          break;
        }
      }
    } catch (FormRun.Outgrown e) {
      return Double.POSITIVE_INFINITY;
    }
    return deviation;
  }
}
