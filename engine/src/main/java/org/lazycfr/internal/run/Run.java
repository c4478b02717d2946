package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.Heap;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.evaluate.Evaluation;
import org.lazycfr.internal.evaluate.Evaluator;
import org.lazycfr.internal.evaluate.Profile;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Blame;

/**
 * Plays a solver's rounds, evaluates it on schedule, and stops at the first limit that it meets.
 */
public final class Run implements AutoCloseable {
  /**
   * A sampled round takes less time than reading the clock, so that is done once in this much work.
   */
  private static final long WORK_PER_TICK = 50_000;

  /** About a tenfold of work. */
  private static final int STALLED_EVALUATIONS = 25;

  private final RunSpec spec;
  private final FlatGame game;
  private final Solver.Instance solver;
  private final ThreadTeam team;
  private final Evaluator evaluator;
  private final @Nullable Diagnostics diagnostics;
  private final Schedule schedule;

  /** The scheduled evaluations. One made only because the run stopped is not among them. */
  private final List<Point> curve = new ArrayList<>();

  private long round;
  private long solveNanos;
  private long evalNanos;

  @Inject
  Run(
      RunSpec spec,
      FlatGame game,
      SolverContext context,
      ThreadTeam team,
      Provider<Evaluator> evaluator,
      Optional<Diagnostics> diagnostics) {
    long start = System.nanoTime();
    this.solver = spec.setup().solver().plugin().start(context);
    this.solveNanos = System.nanoTime() - start;
    this.spec = spec;
    this.game = game;
    this.team = team;
    // Allocated only now, when what the solver needed for setting up is garbage.
    this.evaluator = evaluator.get();
    this.diagnostics = diagnostics.orElse(null);
    this.schedule = new Schedule(game.histories().size());
  }

  /** Plays until a limit is met or the observer interrupts. */
  public Outcome solve(Observer observer) {
    try {
      return Heap.guard("the run", () -> Blame.guard(() -> playToLimit(observer)));
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "in round " + round + ", " + e.getMessage() + ". The run uses " + describePlugins(), e);
    }
  }

  private Outcome playToLimit(Observer observer) {
    StopReason reason = limitMet(observer);
    while (reason == null) {
      playSome();
      if (schedule.isDue(work())) {
        curve.add(evaluate());
        schedule.advancePast(work());
        observer.evaluated(curve.get(curve.size() - 1));
      }
      observer.tick(this);
      reason = limitMet(observer);
    }
    List<Point> points = new ArrayList<>(curve);
    if (latest() == null) {
      points.add(evaluate());
    }
    return new Outcome(List.copyOf(points), game.compileSeconds(), evalNanos / 1e9, reason);
  }

  /** Plays a tick's worth of rounds or, since diagnostics follow each round, just one. */
  private void playSome() {
    long work = work() + (diagnostics == null ? WORK_PER_TICK : 1);
    long start = System.nanoTime();
    do {
      solver.play(++round);
    } while (work() < work && !schedule.isDue(work()) && countMet() == null);
    long played = System.nanoTime();
    solveNanos += played - start;
    if (diagnostics != null) {
      diagnostics.recordRound();
      evalNanos += System.nanoTime() - played;
    }
  }

  /** Counting the rounds too keeps the schedule moving in a game with nothing to touch. */
  private long work() {
    return solver.nodesTouched() + round;
  }

  private @Nullable StopReason limitMet(Observer observer) {
    Limits limits = spec.limits();
    Point latest = latest();
    if (latest != null && limits.target() != null) {
      if (latest.nashConv() <= limits.target()) {
        return StopReason.TARGET;
      }
      if (limits.onlyTarget() && latest.nashConv() <= game.resolution() && hasStalled()) {
        return StopReason.PRECISION;
      }
    }
    StopReason count = countMet();
    if (count != null) {
      return count;
    }
    if (round > 0 && limits.maxSeconds() != null && seconds() >= limits.maxSeconds()) {
      return StopReason.MAX_TIME;
    }
    return observer.interrupted() ? StopReason.INTERRUPTED : null;
  }

  /**
   * A huge payoff may be off the path and blur nothing, so a run goes on while it still improves.
   */
  private boolean hasStalled() {
    int recent = Math.max(0, curve.size() - STALLED_EVALUATIONS);
    return least(curve.subList(recent, curve.size())) > 0.9 * least(curve.subList(0, recent));
  }

  private static double least(List<Point> points) {
    return points.stream().mapToDouble(Point::nashConv).min().orElse(Double.POSITIVE_INFINITY);
  }

  private @Nullable StopReason countMet() {
    Limits limits = spec.limits();
    if (limits.rounds() != null && round >= limits.rounds()) {
      return StopReason.ROUNDS;
    }
    boolean nodes = limits.maxNodes() != null && solver.nodesTouched() >= limits.maxNodes();
    return nodes ? StopReason.MAX_NODES : null;
  }

  /** The scheduled evaluation of the current round, if there is one. */
  private @Nullable Point latest() {
    Point last = curve.isEmpty() ? null : curve.get(curve.size() - 1);
    return last != null && last.round() == round ? last : null;
  }

  private Point evaluate() {
    long start = System.nanoTime();
    Evaluation evaluation = evaluator.evaluate(solver::averageWeights);
    Map<String, Double> measures = diagnostics == null ? Map.of() : diagnostics.measure();
    evalNanos += System.nanoTime() - start;
    return new Point(
        round,
        solver.nodesTouched(),
        solver.infosetUpdates(),
        solveNanos / 1e9,
        evaluation.nashConv(),
        evaluation.value(),
        measures);
  }

  public Profile averageStrategy() {
    return new Profile(game, solver::averageWeights);
  }

  /** The solver itself, for tests and benchmarks that play its rounds one by one. */
  public Solver.Instance solver() {
    return solver;
  }

  public long round() {
    return round;
  }

  /** The time spent on solving and evaluating, before a resumption too. */
  public double seconds() {
    return (solveNanos + evalNanos) / 1e9;
  }

  /** The scheduled evaluations so far. */
  public List<Point> curve() {
    return Collections.unmodifiableList(curve);
  }

  /** Replaces the curve, before {@link #transfer} restores the rest. */
  public void restoreCurve(List<Point> points) {
    curve.clear();
    curve.addAll(points);
  }

  /** Saves or restores all state but the curve. */
  public void transfer(Checkpoint checkpoint) {
    round = checkpoint.transfer(round);
    solveNanos = checkpoint.transfer(solveNanos);
    evalNanos = checkpoint.transfer(evalNanos);
    solver.transfer(checkpoint);
    if (diagnostics != null) {
      diagnostics.transfer(checkpoint);
    }
    schedule.advancePast(work());
  }

  private String describePlugins() {
    return spec.setup().plugins().stream()
        .map(plugin -> plugin.shortSpec() + " (" + plugin.installed().origin() + ")")
        .collect(Collectors.joining(", "));
  }

  @Override
  public void close() {
    team.close();
  }
}
