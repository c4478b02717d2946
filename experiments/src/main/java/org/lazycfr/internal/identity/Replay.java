package org.lazycfr.internal.identity;

import java.util.List;
import java.util.function.Function;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.Observer;
import org.lazycfr.internal.run.Point;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;

/** Tests changed code against a stored run, by playing the run's start again. */
public final class Replay {
  /** A run is replayed this far, or for a tenth of its work if that is more. */
  private static final long LEAST_NODES = 20_000_000;

  private static final double TOLERANCE = 1e-9;

  private final Function<Task, GameForm> compiler;
  private final Engine engine = new Engine();

  public Replay(Function<Task, GameForm> compiler) {
    this.compiler = compiler;
  }

  /** Whether the installed code gives the first evaluations of the curve. */
  boolean agrees(Task task, List<Point> curve) {
    if (curve.isEmpty()) {
      return true;
    }
    long budget = Math.max(LEAST_NODES, curve.get(curve.size() - 1).nodesTouched() / 10);
    RunSpec asked = task.spec();
    RunSpec endless = asked.withLimits(new Limits(Long.MAX_VALUE, null, null, null));
    try (Run run = engine.start(endless, game(task), task.threads())) {
      for (Point stored : curve) {
        Point now = run.outcome(run.playUntil(stored.round(), Observer.NONE)).last();
        if (now.nodesTouched() != stored.nodesTouched()
            || Math.abs(now.nashConv() - stored.nashConv()) > TOLERANCE * stored.nashConv()) {
          return false;
        }
        if (stored.nodesTouched() > budget) {
          break;
        }
      }
      return true;
    }
  }

  GameForm game(Task task) {
    return compiler.apply(task);
  }
}
