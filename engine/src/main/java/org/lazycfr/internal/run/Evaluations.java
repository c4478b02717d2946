package org.lazycfr.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.lazycfr.internal.form.EvaluationSchedule;

/**
 * A run's evaluations, and when the next is due. It keeps those on the schedule, and one that met
 * the target ahead of it. One made only because the run stopped is not among them.
 */
final class Evaluations {
  private final EvaluationSchedule schedule;
  private final long every;
  private final StoppingRule stoppingRule;
  private final List<CurvePoint> points = new ArrayList<>();

  /** The points that an observer has been shown. */
  private int announced;

  private boolean endsAheadOfSchedule;
  private double forecastNodes = Double.POSITIVE_INFINITY;

  /** If {@code every} is not 0, so many rounds take the place of the schedule and the forecast. */
  Evaluations(EvaluationSchedule schedule, long every, StoppingRule stoppingRule) {
    this.schedule = schedule;
    this.every = every;
    this.stoppingRule = stoppingRule;
  }

  /** Counting the rounds too keeps the schedule moving in a game with nothing to touch. */
  static long work(long round, long nodes) {
    return nodes + round;
  }

  /** Whether to evaluate after a round that took the touched nodes from one count to the other. */
  boolean isDue(long round, long earlierNodes, long nodes) {
    return isScheduled(round, nodes)
        || (every == 0 && earlierNodes < forecastNodes && forecastNodes <= nodes);
  }

  private boolean isScheduled(long round, long nodes) {
    return every > 0 ? round % every == 0 : schedule.isDue(work(round, nodes));
  }

  /** Takes the evaluation that was due. */
  void add(CurvePoint point) {
    if (isScheduled(point.round(), point.nodesTouched())) {
      points.add(point);
      endsAheadOfSchedule = false;
      schedule.advancePast(work(point.round(), point.nodesTouched()));
      forecastNodes = stoppingRule.forecastNodes(points);
    } else if (stoppingRule.meetsTarget(point)) {
      points.add(point);
      endsAheadOfSchedule = true;
    }
  }

  void announce(RunObserver observer) {
    while (announced < points.size()) {
      observer.evaluated(points.get(announced++));
    }
  }

  List<CurvePoint> points() {
    return points;
  }

  /** The points that a run with a tighter target would have made too. */
  List<CurvePoint> scheduled() {
    return List.copyOf(points.subList(0, points.size() - (endsAheadOfSchedule ? 1 : 0)));
  }

  CurvePoint last() {
    return points.get(points.size() - 1);
  }

  boolean endsAt(long round) {
    return !points.isEmpty() && last().round() == round;
  }

  void restore(List<CurvePoint> stored) {
    points.clear();
    points.addAll(stored);
    announced = points.size();
    forecastNodes = stoppingRule.forecastNodes(points);
  }
}
