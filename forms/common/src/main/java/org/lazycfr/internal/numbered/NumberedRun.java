package org.lazycfr.internal.numbered;

import java.util.Map;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.Solver;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.EvaluationSchedule;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.form.StrategyProfile;

/** One solver that plays the whole of a numbered game, and is evaluated as its work grows. */
public final class NumberedRun implements FormRun, EvaluationSchedule {
  private final NumberedGame game;
  private final Solver.Instance solver;
  private final RunParts parts;
  private final SequenceWeights reported;
  private final SequenceWeights current;
  private final Evaluator evaluator;
  private long nextWork = 1;

  /** The solver's average and its current strategy are by the game's sequences. */
  public NumberedRun(
      NumberedGame game,
      RunParts parts,
      Solver.Instance solver,
      SequenceWeights average,
      SequenceWeights current) {
    this.game = game;
    this.parts = parts;
    this.solver = solver;
    this.current = current;
    reported = reported(parts, average, current);
    // Allocated only now, when what the solver needed for setting up is garbage.
    evaluator = game.newEvaluator(parts.workers());
  }

  /** The average, or the current strategy if the averaging says so. */
  public static SequenceWeights reported(
      RunParts parts, SequenceWeights average, SequenceWeights current) {
    return parts.averaging().lastIterate() ? current : average;
  }

  /** Tells the policy of a round, discounts the average for it, and plays it. */
  public static void playRound(Solver.Instance solver, RunParts parts, long round) {
    parts.beginRound(round);
    double discount = parts.averaging().discount(round);
    if (discount != 1) {
      solver.discountAverage(discount);
    }
    solver.play(round);
  }

  public Solver.Instance solver() {
    return solver;
  }

  @Override
  public void playRound(long round) {
    playRound(solver, parts, round);
  }

  @Override
  public long nodesTouched() {
    return solver.nodesTouched();
  }

  @Override
  public long infosetUpdates() {
    return solver.infosetUpdates();
  }

  @Override
  public EvaluationSchedule schedule() {
    return this;
  }

  @Override
  public boolean isDue(long work) {
    return work >= nextWork;
  }

  /** Steps are a tenth of the work so far, and longer at first. */
  @Override
  public void advancePast(long work) {
    while (nextWork <= work) {
      nextWork += Math.max(nextWork / 10, game.leastNodesToNextEvaluation(nextWork));
    }
  }

  @Override
  public Evaluation evaluate() {
    return evaluator.evaluate(reported);
  }

  @Override
  public Map<String, Double> measures() {
    return parts.recording().lastIterate()
        ? Map.of(RecordingPlan.LAST_NASH_CONV, evaluator.evaluate(current).nashConv())
        : Map.of();
  }

  @Override
  public StrategyProfile profile() {
    return game.profile(reported);
  }

  @Override
  public GameRestriction restriction() {
    return game.restriction(reported);
  }

  @Override
  public double resolution() {
    return game.solverResolution();
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    solver.transfer(checkpoint);
  }
}
