package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.exact.ExactEquilibrium;
import org.lazycfr.internal.exact.ExactSolver;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.profile.WorkCounter;
import org.lazycfr.internal.proof.Proof;
import org.lazycfr.internal.trace.Trace;
import org.lazycfr.internal.trace.Tracer;
import org.lazycfr.internal.wiring.CounterTotals;
import org.lazycfr.internal.wiring.PluginUsage;
import org.lazycfr.internal.wiring.RuleFactory;

/**
 * Plays a solver's rounds, evaluates it on schedule, and stops at the first limit that it meets.
 */
public final class Run implements AutoCloseable {
  /**
   * A sampled round takes less time than reading the clock, so that is done once in this much work.
   */
  private static final long WORK_PER_TICK = 50_000;

  private final RunSpec spec;
  private final GameForm game;
  private final FormRun play;
  private final RunGuard guard;
  private final RuleFactory rules;
  private final CounterTotals counters;
  private final ThreadTeam team;
  private final MidRoundCheck midRound;

  private final @Nullable Diagnostics diagnostics;
  private final @Nullable WorkCounter workCounter;
  private final Optional<Trace> trace;
  private final StoppingRule stoppingRule;
  private final Optional<ExactFinish> exact;
  private final Evaluations evaluations;

  /** What the next observer is to be told first. */
  private Optional<String> note;

  private long round;

  /** The nodes that had been touched before the latest round. */
  private long earlierNodes;

  private long solveNanos;
  private long evalNanos;

  /** When the time of solving was last brought up to date. */
  private long clocked;

  @Inject
  Run(
      RunSpec spec,
      GameForm game,
      RunContext context,
      RunGuard guard,
      RuleFactory rules,
      CounterTotals counters,
      ThreadTeam team,
      MidRoundCheck midRound,
      Optional<Diagnostics> diagnostics,
      Optional<WorkCounter> workCounter,
      Optional<Tracer> tracer) {
    this.exact = Optional.of(game).filter(any -> spec.limits().exact()).map(ExactFinish::new);
    long start = System.nanoTime();
    this.play = game.start(context);
    this.solveNanos = System.nanoTime() - start;
    this.spec = spec;
    this.game = game;
    this.guard = guard;
    this.rules = rules;
    this.counters = counters;
    this.team = team;
    this.midRound = midRound;
    this.note = context.whyOneThread();
    this.diagnostics = diagnostics.orElse(null);
    this.workCounter = workCounter.orElse(null);
    this.trace = tracer.map(Tracer::trace);
    this.stoppingRule = new StoppingRule(spec.limits().forCompiled(game), play.resolution());
    this.evaluations =
        new Evaluations(play.schedule(), spec.recording().evaluateEvery(), stoppingRule);
  }

  /** Plays until a limit is met or the observer interrupts. */
  public RunOutcome solve(RunObserver observer) {
    return outcome(playUntil(Long.MAX_VALUE, observer));
  }

  /** Like {@link #solve}, but it pauses after the given round, and evaluates only on schedule. */
  public Ending playUntil(long lastRound, RunObserver observer) {
    midRound.listen(() -> checkMidRound(observer));
    try {
      return guarded(() -> playOn(lastRound, observer));
    } catch (MidRoundCheck.GivenUp e) {
      return observer.interrupted() ? Ending.INTERRUPTED : Ending.MAX_TIME;
    } catch (FormRun.Outgrown e) {
      return Ending.MEMORY;
    } finally {
      midRound.listen(() -> {});
    }
  }

  private Ending playOn(long lastRound, RunObserver observer) {
    note.ifPresent(observer::note);
    note = Optional.empty();
    if (round > 0 && !isEvaluated() && isEvaluationDue()) {
      // A checkpoint leaves out an evaluation that came ahead of the schedule.
      evaluations.add(evaluate());
    }
    evaluations.announce(observer);
    Ending reason = limitMet(observer);
    while (reason == null && round < lastRound) {
      advance(lastRound);
      evaluations.announce(observer);
      observer.tick(this);
      reason = limitMet(observer);
    }
    if (exact.isPresent() && (reason == Ending.TARGET || reason == Ending.PRECISION)) {
      clocked = System.nanoTime();
      reason = exact.get().carryOut(play, midRound::check);
      addSolvingTime();
    }
    return Objects.requireNonNullElse(reason, Ending.PAUSED);
  }

  /** Shows the progress of a long round, and gives the round up if the run must end. */
  private void checkMidRound(RunObserver observer) {
    addSolvingTime();
    observer.busy(this);
    if (observer.interrupted() || stoppingRule.isOutOfTime(seconds())) {
      throw new MidRoundCheck.GivenUp();
    }
  }

  private void addSolvingTime() {
    long now = System.nanoTime();
    solveNanos += now - clocked;
    clocked = now;
  }

  /**
   * Plays a round as {@link #playUntil} would, but whatever the limits say. Returns whether they
   * allowed it.
   */
  public boolean playPastLimits() {
    return guarded(
        () -> {
          boolean allowed = limitMet(RunObserver.NONE) == null;
          advance(round + 1);
          return allowed;
        });
  }

  private void advance(long lastRound) {
    playSome(lastRound);
    if (isEvaluationDue()) {
      evaluations.add(evaluate());
    }
  }

  private boolean isEvaluationDue() {
    return evaluations.isDue(round, earlierNodes, play.nodesTouched());
  }

  /** The curve so far, ending in an evaluation of the current round. */
  public RunOutcome outcome(Ending reason) {
    List<CurvePoint> points = new ArrayList<>(evaluations.points());
    if (!isEvaluated()) {
      points.add(guarded(this::evaluate));
    }
    int last = points.size() - 1;
    betterResult()
        .ifPresent(
            better -> points.set(last, points.get(last).improvedTo(better, solveNanos / 1e9)));
    return new RunOutcome(
        List.copyOf(points),
        game.compileSeconds(),
        evalNanos / 1e9,
        reason,
        game.infosetCount(),
        equilibrium().map(proved -> Proof.text(proved.value())).orElse(""),
        exact.map(ExactFinish::notes).orElse(List.of()));
  }

  /** What the exact method has made of the solver's strategies. No checkpoint holds it. */
  private Optional<ExactSolver.Approximation> betterResult() {
    return exact
        .filter(any -> isEvaluated())
        .flatMap(finish -> finish.resultBeating(evaluations.last().nashConv()));
  }

  /** The strategies in fractions, once they are proved. */
  public Optional<ExactEquilibrium> equilibrium() {
    return exact.flatMap(ExactFinish::equilibrium);
  }

  /**
   * Whether the target is far tighter than an exact run of this form would need before it hands
   * over.
   */
  public boolean mightEndSoonerIfExact() {
    Double target = spec.limits().target();
    return exact.isEmpty()
        && spec.locks().isEmpty()
        && game.publicTree().isEmpty()
        && target != null
        && target <= ExactFinish.handover(game) / 10;
  }

  /** What it is doing and how far it has come, if its rounds and NashConv do not say that. */
  public Optional<String> status() {
    return exact.flatMap(ExactFinish::status).or(play::status);
  }

  /** Plays the next round, with no limit, clock or evaluation. */
  public void playRound() {
    long nodes = play.nodesTouched();
    try {
      play.playRound(++round);
    } catch (CancellationException | FormRun.Outgrown e) {
      round--;
      throw e;
    }
    earlierNodes = nodes;
  }

  private <T> T guarded(Supplier<T> work) {
    return guard.call(work, this::round);
  }

  /** Plays a tick's worth of rounds or, since diagnostics follow each round, just one. */
  private void playSome(long lastRound) {
    long work = work() + (diagnostics == null ? WORK_PER_TICK : 1);
    clocked = System.nanoTime();
    do {
      playRound();
    } while (work() < work
        && round < lastRound
        && !isEvaluationDue()
        && stoppingRule.byCount(round, play.nodesTouched()) == null);
    addSolvingTime();
    if (diagnostics != null) {
      diagnostics.recordRound();
      evalNanos += System.nanoTime() - clocked;
    }
  }

  private long work() {
    return Evaluations.work(round, play.nodesTouched());
  }

  private @Nullable Ending limitMet(RunObserver observer) {
    Ending reason = isEvaluated() ? stoppingRule.byCurve(evaluations.points()) : null;
    if (isEvaluated() && exact.filter(finish -> finish.isOverdue(nodesTouched())).isPresent()) {
      reason = Ending.TARGET;
    }
    if (reason == null) {
      reason = stoppingRule.byCount(round, play.nodesTouched());
    }
    if (reason == null && round > 0 && stoppingRule.isOutOfTime(seconds())) {
      reason = Ending.MAX_TIME;
    }
    return reason == null && observer.interrupted() ? Ending.INTERRUPTED : reason;
  }

  private boolean isEvaluated() {
    return evaluations.endsAt(round);
  }

  private CurvePoint evaluate() {
    long start = System.nanoTime();
    Evaluation evaluation = play.hasProfile() ? play.evaluate() : Evaluation.UNKNOWN;
    Map<String, Double> further = play.hasProfile() ? play.measures() : Map.of();
    Map<String, Double> measures = diagnostics == null ? Map.of() : diagnostics.measure();
    evalNanos += System.nanoTime() - start;
    return new CurvePoint(
        round,
        play.nodesTouched(),
        play.infosetUpdates(),
        solveNanos / 1e9,
        evaluation.nashConv(),
        evaluation.value(),
        measures,
        counters.snapshot(),
        workSoFar(),
        further);
  }

  private Map<String, List<Long>> workSoFar() {
    return workCounter == null ? Map.of() : workCounter.snapshot(play.nodesTouched());
  }

  /** The strategies that the run reports: the average, unless the averaging says otherwise. */
  public StrategyProfile profile() {
    return betterResult().map(ExactSolver.Approximation::profile).orElseGet(play::profile);
  }

  public Optional<Trace> trace() {
    return trace;
  }

  public FormRun play() {
    return play;
  }

  public long nodesTouched() {
    return play.nodesTouched();
  }

  public long infosetUpdates() {
    return play.infosetUpdates();
  }

  public PluginUsage usage() {
    return rules.usage();
  }

  public long round() {
    return round;
  }

  /** The time spent on solving and evaluating, before a resumption too. */
  public double seconds() {
    return (solveNanos + evalNanos) / 1e9;
  }

  public RunLog recorded() {
    return new RunLog(evaluations.scheduled(), counters.snapshot(), earlierNodes, workSoFar());
  }

  /** Restores a stored run's log. {@link #transfer} then restores its solver. */
  public void restore(RunLog recorded) {
    evaluations.restore(recorded.curve());
    counters.restore(recorded.counters());
    earlierNodes = recorded.earlierNodes();
    if (workCounter != null) {
      workCounter.restore(recorded.profile());
    }
  }

  /** Saves or restores all state but what is {@link #recorded}. */
  public void transfer(Checkpoint checkpoint) {
    round = checkpoint.transfer(round);
    solveNanos = checkpoint.transfer(solveNanos);
    evalNanos = checkpoint.transfer(evalNanos);
    play.transfer(checkpoint);
    if (diagnostics != null) {
      diagnostics.transfer(checkpoint);
    }
    rules.transfer(checkpoint);
    trace.ifPresent(rows -> rows.transfer(checkpoint));
    play.schedule().advancePast(work());
  }

  @Override
  public void close() {
    play.close();
    team.close();
  }
}
