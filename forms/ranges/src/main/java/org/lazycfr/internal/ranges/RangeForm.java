package org.lazycfr.internal.ranges;

import java.util.Optional;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.RangeGame;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRequirements;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.numbered.CopiedBehaviour;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.NumberedRun;

/** Range form: a tree of public states, with a vector of hands for each player. */
public record RangeForm() implements Form {
  @Override
  public String name() {
    return "ranges";
  }

  @Override
  public String qualifier() {
    return " in range form";
  }

  @Override
  public Optional<String> obstacle(FormRequirements run) {
    if (!(run.game() instanceof RangeGame)) {
      return Optional.of(run.game().name() + " is not a range game");
    }
    return run.solver()
        .flatMap(solver -> obstacle(solver, run))
        .or(
            () ->
                run.policies().stream()
                    .filter(policy -> !(policy instanceof RangePolicy))
                    .findFirst()
                    .map(policy -> "the policy " + policy.name() + " has no range rule"))
        .or(
            () ->
                Optional.of("diagnostics have no range form")
                    .filter(why -> run.recording().diagnostics()))
        .or(
            () ->
                Optional.of("a trace has no range form").filter(why -> run.recording().trace() > 0))
        .or(() -> Optional.of("a proof needs every history").filter(why -> run.exact()))
        .or(() -> run.needFor(CompiledGame.class));
  }

  private static Optional<String> obstacle(Solver solver, FormRequirements run) {
    if (!(solver instanceof RangeSolver onRanges)) {
      return Optional.of(run.solverName() + " has no range form");
    }
    return run.locks() && !onRanges.honoursLocks()
        ? Optional.of(run.solverName() + " honours locks only in history form")
        : Optional.empty();
  }

  @Override
  public PublicStateGame compile(NamedGame game, Locks locks, CompileListener watcher) {
    return new Compiled(
        RangeCompiler.compileToSolve(game, BoardSelection.ALL, locks, watcher::met));
  }

  private static final class Compiled extends PublicStateGame {
    Compiled(RangeTree tree) {
      super(tree);
    }

    @Override
    public Form form() {
      return new RangeForm();
    }

    @Override
    public FormRun start(RunParts parts) {
      Solver.Instance solver = ((RangeSolver) parts.solver()).startOnRanges(parts.forSolver());
      return new NumberedRun(this, parts, solver, solver::averageWeights, solver::currentWeights);
    }

    @Override
    public long estimateBytes(RunParts parts) {
      TreeSize size = tree().size();
      return ((RangeSolver) parts.solver()).estimateBytesOnRanges(parts)
          + TreeSize.LEAST_BYTES_PER_SEQUENCE * (size.sequences(0) + size.sequences(1));
    }

    /** All its evaluations share one copy of the weights. */
    @Override
    public Evaluator newEvaluator(Workers workers) {
      CopiedBehaviour copy = new CopiedBehaviour(this);
      RangeEvaluator evaluator = new RangeEvaluator(tree(), workers);
      return weights -> {
        workers.run(2, (player, worker) -> copy.fill(player, weights));
        return evaluator.evaluate(copy);
      };
    }

    /**
     * An evaluation costs as much as an eager round, which is two walks. So a step is a quarter of
     * the work so far, but from one such round to ten.
     */
    @Override
    public long leastNodesToNextEvaluation(long touched) {
      return Math.max(2 * nodes(), Math.min(touched / 4, 20 * nodes()));
    }

    @Override
    protected boolean keepsAllValues() {
      return true;
    }
  }
}
