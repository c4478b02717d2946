package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Tally;
import org.lazycfr.api.Updates;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.compact.CompactRun;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.profile.Profiler;
import org.lazycfr.internal.wiring.Rules;
import org.lazycfr.internal.wiring.Wiring;

/** What a solver is given, in either form. */
final class RunContext implements RangeSolver.Context {
  private final RunSpec spec;
  private final GameForm game;
  private final Rules rules;
  private final KernelCopies copies;
  private final Averaging.Rule averaging;
  private final Provider<Optional<Diagnostics>> diagnostics;
  private final Optional<Profiler> profiler;
  private ThreadTeam workers;

  @Inject
  RunContext(
      RunSpec spec,
      GameForm game,
      ThreadTeam workers,
      Rules rules,
      KernelCopies copies,
      Averaging.Rule averaging,
      Provider<Optional<Diagnostics>> diagnostics,
      Optional<Profiler> profiler) {
    this.spec = spec;
    this.game = game;
    this.workers = workers;
    this.rules = rules;
    this.copies = copies;
    this.averaging = averaging;
    this.diagnostics = diagnostics;
    this.profiler = profiler;
  }

  Solver.Instance startSolver() {
    Solver solver = rules.plugin(spec.setup().solver());
    if (game.form() == Form.HISTORIES) {
      return solver.start(this);
    }
    if (game.form() == Form.COMPACT) {
      return new CompactRun(
          game, new CompactRun.Method(discounting(), updates(), averaging), workers);
    }
    if (spec.setup().segmentation() != null && rules.rangeRuleStoresForRun(spec.setup().policy())) {
      // Threads would race for those numbers.
      workers = new ThreadTeam(1);
    }
    return ((RangeSolver) solver).startOnRanges(this);
  }

  /** About how many bytes the run needs besides its game. */
  long estimateBytes() {
    // Diagnostics would take the memory that is in question.
    RunContext unwatched =
        new RunContext(
            spec,
            game,
            new ThreadTeam(1),
            rules,
            copies,
            averaging,
            Optional::empty,
            Optional.empty());
    Solver solver = rules.plugin(spec.setup().solver());
    long ofSolver =
        switch (game.form()) {
          case HISTORIES -> solver.estimateBytes(unwatched);
          case RANGES -> ((RangeSolver) solver).estimateBytesOnRanges(unwatched);
          case COMPACT -> CompactRun.estimateBytes(game, updates());
        };
    return ofSolver
        + game.evaluatorBytes()
        + (spec.diagnostics() ? Diagnostics.estimateBytes(game.compiled()) : 0);
  }

  private RegretMinimizer.Discounting discounting() {
    return rules
        .minimizer(spec.setup().minimizer())
        .discounting()
        .orElseThrow(() -> FormChoice.notDiscounting(spec.setup()));
  }

  @Override
  public PublicTree tree() {
    return game.publicTree();
  }

  @Override
  public RangePolicy.RangeRule newRangeRule() {
    return rules.rangeRule(spec.setup().policy());
  }

  @Override
  public CompiledGame game() {
    return game.compiled();
  }

  @Override
  public Arguments arguments() {
    return spec.setup().solver();
  }

  @Override
  public RegretMinimizer.Rule newMinimizer() {
    RegretMinimizer.Rule rule = rules.minimizer(spec.setup().minimizer());
    return Wiring.get(diagnostics).map(recorder -> recorder.watch(rule)).orElse(rule);
  }

  @Override
  public SegmentationPolicy.Rule newPolicy() {
    return rules.policy(spec.setup().policy());
  }

  @Override
  public Updates updates() {
    return spec.setup().updates();
  }

  @Override
  public double averagingWeight(long round) {
    return averaging.weight(round);
  }

  @Override
  public long seed() {
    return spec.seed();
  }

  @Override
  public Workers workers() {

    return workers;
  }

  @Override
  public Optional<Tally> newTally() {
    return profiler.map(Profiler::newTally);
  }

  @Override
  public <T> T specialize(
      MethodHandles.Lookup lookup,
      Class<T> type,
      Class<? extends T> kernel,
      int constant,
      Object... arguments) {
    List<Class<?>> classes = new ArrayList<>();
    classes.add(rules.minimizer(spec.setup().minimizer()).getClass());
    classes.add(newMinimizer().getClass());
    if (spec.setup().segmentation() != null) {
      classes.add(game.form() == Form.RANGES ? newRangeRule().getClass() : newPolicy().getClass());
    }
    return type.cast(copies.instantiate(lookup, kernel, constant, classes, arguments));
  }
}
