package org.lazycfr.internal.compact;

import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRequirements;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.NumberedRun;
import org.lazycfr.internal.numbered.RowStore;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.ranges.BoardSelection;
import org.lazycfr.internal.ranges.PublicStateGame;
import org.lazycfr.internal.ranges.RangeCompiler;
import org.lazycfr.internal.ranges.RangeEvaluator;
import org.lazycfr.internal.ranges.RangeForm;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * Range form with one subtree for all cards that are alike. It plays the eager solver's rounds
 * itself, in floats.
 */
public record CompactForm() implements Form {
  @Override
  public String name() {
    return "compact";
  }

  @Override
  public String qualifier() {
    return " in compact form";
  }

  @Override
  public Optional<String> obstacle(FormRequirements run) {
    return new RangeForm()
        .obstacle(run)
        .or(
            () ->
                run.solver()
                    .filter(solver -> !((RangeSolver) solver).playsPlainRounds())
                    .map(
                        solver ->
                            run.solverName()
                                + " is not the eager solver, whose rounds that form plays. Choose a solver such as dcfr."))
        .or(() -> run.needFor(PublicTree.class));
  }

  @Override
  public PublicStateGame compile(NamedGame game, Locks locks, CompileListener watcher) {
    RangeTree tree =
        RangeCompiler.compileToSolve(game, BoardSelection.DISTINCT, locks, watcher::met);
    if (CompactRun.missesVectors(tree)) {
      watcher.note(
          "this JVM cannot use vector instructions, so rounds take about four times as long: see docs/performance.md");
    }
    return new Compiled(tree);
  }

  @Override
  public boolean prefersCheckpoint() {
    return true;
  }

  @Override
  public Optional<String> adviceOnStalling() {
    return Optional.of(
        "NashConv has stalled at what floats can resolve. --form ranges computes in doubles, and goes further.");
  }

  private static final class Compiled extends PublicStateGame {
    Compiled(RangeTree tree) {
      super(tree);
    }

    @Override
    public Form form() {
      return new CompactForm();
    }

    @Override
    public FormRun start(RunParts parts) {
      CompactRun run =
          new CompactRun(
              tree(),
              new CompactRun.Method(discounting(parts), parts.updates(), parts.averaging()),
              parts.workers());
      return new NumberedRun(this, parts, run, run.average(), run.current());
    }

    /**
     * Only an instance of the minimizer can tell whether it fits, so this is checked as a run
     * starts.
     */
    private static RegretMinimizer.Discounting discounting(RunParts parts) {
      return parts
          .newMinimizer()
          .discounting()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "the form cannot be compact, since the minimizer %s does more than discount its regrets and play in proportion to the positive ones. Choose another, as the solver dcfr does, or the form ranges."
                          .formatted(parts.minimizerSpec())));
    }

    @Override
    public long estimateBytes(RunParts parts) {
      return CompactRun.estimateBytes(tree(), parts.updates());
    }

    /** A copy of all the weights would not fit, so they are read where they lie if they can be. */
    @Override
    public Behaviour behaviour(SequenceWeights weights) {
      if (weights instanceof SequenceWeights.InPlace inPlace) {
        return new InPlaceBehaviour(tree(), inPlace);
      }
      return weights instanceof Behaviour behaviour ? behaviour : super.behaviour(weights);
    }

    @Override
    public boolean mergesAlike() {
      return true;
    }

    @Override
    public int firstAlike(int player, int infoset) {
      PublicTree.Node decision = tree().decisionOf(player, infoset);
      return decision.firstInfoset()
          + tree().firstAlike(decision, infoset - decision.firstInfoset());
    }

    @Override
    public long copies(int player, int infoset) {
      return tree().copies(tree().decisionOf(player, infoset));
    }

    @Override
    public RowStore newRowStore() {
      return new FloatRowStore(tree());
    }

    @Override
    public Evaluator newEvaluator(Workers workers) {
      RangeEvaluator evaluator = new RangeEvaluator(tree(), workers);
      return weights -> evaluator.evaluate(behaviour(weights));
    }

    /** An evaluation, in doubles, costs several rounds. Steps grow with the root of the rounds. */
    @Override
    public long leastNodesToNextEvaluation(long touched) {
      return (long) (2 * nodes() * (6 + 2.5 * Math.sqrt(touched / (2.0 * nodes()))));
    }

    @Override
    public double solverResolution() {
      return resolution() * Math.ulp(1f) / Math.ulp(1.0);
    }

    @Override
    protected boolean keepsAllValues() {
      return false;
    }
  }
}
