package org.lazycfr.internal.form;

import java.util.function.UnaryOperator;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Solver;

/** A run's plugins and settings, wired together, from which a form starts a solver. */
public interface RunParts extends RangeSolver.Context {
  Solver solver();

  Averaging.Rule averaging();

  RecordingPlan recording();

  /** Tells each of the policy's rules that a round begins. */
  void beginRound(long round);

  /** Whether the policy, or one that it wraps, reads keys and labels. */
  boolean usesLabels();

  /** The minimizer as the user would write it. */
  String minimizerSpec();

  /** The NashConv at which the run ends, or 0 if there is none. */
  double target();

  /** From now on solvers and plugins are given this game, and minimizers that are wrapped thus. */
  void moveTo(CompiledGame game, InfosetNames names, UnaryOperator<RegretMinimizer.Rule> wrapper);

  /** These parts, with only one thread if the policy must be asked in order. */
  RunParts forSolver();
}
