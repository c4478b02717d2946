package org.lazycfr.internal.growing;

import java.util.List;
import org.lazycfr.api.Solver;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.histories.SequenceEvaluator;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.NumberedRun;
import org.lazycfr.internal.numbered.SequenceWeights;

/** A solver at work on one restricted game. */
final class Phase {
  private static final int FIRST_CHECK = 16;

  private final RestrictedGame game;
  private final WarmStart warmStart;
  private final RunParts parts;
  private final Solver.Instance solver;
  private final SequenceWeights average;
  private final Evaluator evaluator;
  private long round;
  private long nextCheck = FIRST_CHECK;
  private boolean solved;

  Phase(RestrictedGame game, RunParts parts) {
    this.game = game;
    warmStart = new WarmStart(game);
    this.parts = parts;
    parts.moveTo(game.compiled(), game, warmStart::around);
    solver = parts.solver().start(parts.forSolver());
    average = NumberedRun.reported(parts, solver::averageWeights, solver::currentWeights);
    evaluator = new SequenceEvaluator(game.compiled(), parts.workers());
    solved = game.allowedActions().stream().allMatch(List::isEmpty);
  }

  RestrictedGame game() {
    return game;
  }

  Solver.Instance solver() {
    return solver;
  }

  boolean isSolved() {
    return solved;
  }

  /**
   * Plays a round, and now and then looks whether the restricted game's NashConv has come down to
   * the goal.
   */
  void playRound(double goal, double mostRounds) {
    NumberedRun.playRound(solver, parts, ++round);
    if (round >= nextCheck) {
      nextCheck += Math.max(FIRST_CHECK / 2, round / 8);
      solved = round >= mostRounds || evaluator.evaluate(average).nashConv() <= goal;
    }
  }

  /** Plays one more round, in which the allowed actions get the solver's regrets. */
  void playLastRound() {
    warmStart.handBack();
    NumberedRun.playRound(solver, parts, ++round);
  }

  /** The solver's average, as the probability that the player plays each sequence. */
  double[] averagePlan(int player) {
    double[] weights = new double[game.compiled().infosets(player).sequences()];
    average.write(player, weights);
    return game.toPlan(player, weights);
  }

  void transfer(CheckpointCodec codec) {
    round = codec.transfer(round);
    nextCheck = codec.transfer(nextCheck);
    solved = codec.transfer(solved);
    solver.transfer(codec.checkpoint());
  }
}
