package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Tally;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.profile.WorkCounter;
import org.lazycfr.internal.trace.Trace;
import org.lazycfr.internal.trace.Tracer;
import org.lazycfr.internal.wiring.RuleFactory;
import org.lazycfr.internal.wiring.Wiring;

/** What a form, and through it a solver, is given. */
record RunContext(
    RunSpec spec,
    GameForm gameForm,
    CurrentGame current,
    MidRoundCheck midRound,
    ThreadTeam workers,
    RuleFactory rules,
    KernelCopies copies,
    Averaging.Rule averaging,
    Provider<Optional<Diagnostics>> diagnostics,
    Optional<WorkCounter> workCounter,
    Optional<Tracer> tracer)
    implements RunParts {
  @Inject
  RunContext {}

  @Override
  public Solver solver() {
    return rules.plugin(spec.setup().solver());
  }

  @Override
  public RecordingPlan recording() {
    return spec.recording();
  }

  @Override
  public void beginRound(long round) {
    rules.beginRound(round);
  }

  @Override
  public boolean usesLabels() {
    return spec.setup().policies().stream().anyMatch(policy -> policy.plugin().usesLabels());
  }

  @Override
  public double payoffRange() {
    return gameForm.payoffRange();
  }

  @Override
  public String minimizerSpec() {
    return spec.setup().minimizerInUse().shortSpec().toString();
  }

  @Override
  public double target() {
    return Objects.requireNonNullElse(spec.limits().forCompiled(gameForm).target(), 0.0);
  }

  @Override
  public void checkForStop() {
    midRound.check();
  }

  @Override
  public void moveTo(
      CompiledGame other, InfosetNames names, UnaryOperator<RegretMinimizer.Rule> wrapper) {
    current.replace(other, names, wrapper);
    rules.renewPlugins();
  }

  @Override
  public RunParts forSolver() {
    return whyOneThread().isPresent() ? onOneThread(diagnostics, workCounter) : this;
  }

  /** Why the solver is given only one of the run's threads, if it is. */
  Optional<String> whyOneThread() {
    if (workers.count() == 1 || spec.setup().segmentation() == null) {
      return Optional.empty();
    }
    if (tracer.isPresent()) {
      return Optional.of("the solver has one thread, since a trace samples its questions in order");
    }
    Configured<SegmentationPolicy> policy = spec.setup().policy();
    return rules.allowsThreads(policy, gameForm.publicTree().isPresent())
        ? Optional.empty()
        : Optional.of(
            "the solver has one thread, since %s does not allow more: see docs/rules.md"
                .formatted(policy.shortSpec()));
  }

  /** About how many bytes the run needs besides its game. */
  long estimateBytes() {
    // Diagnostics would take the memory that is in question.
    return gameForm.estimateBytes(onOneThread(Optional::empty, Optional.empty()))
        + (recording().diagnostics() ? Diagnostics.estimateBytes(game()) : 0)
        + Trace.estimateBytes(recording().trace());
  }

  private RunContext onOneThread(
      Provider<Optional<Diagnostics>> watching, Optional<WorkCounter> tallying) {
    return new RunContext(
        spec,
        gameForm,
        current,
        midRound,
        new ThreadTeam(1),
        rules,
        copies,
        averaging,
        watching,
        tallying,
        tracer);
  }

  @Override
  public PublicTree tree() {
    return current.tree();
  }

  @Override
  public RangePolicy.RangeRule newRangeRule() {
    return rules.rangeRule(spec.setup().policy());
  }

  @Override
  public CompiledGame game() {
    return current.compiled();
  }

  @Override
  public Arguments arguments() {
    return spec.setup().solver();
  }

  @Override
  public RegretMinimizer.Rule newMinimizer() {
    RegretMinimizer.Rule rule = current.wrap(rules.minimizer(spec.setup().minimizerInUse()));
    RegretMinimizer.Rule watched =
        Wiring.get(diagnostics).map(recorder -> recorder.watch(rule)).orElse(rule);
    return tracer.map(tracing -> tracing.around(watched)).orElse(watched);
  }

  @Override
  public SegmentationPolicy.Rule newPolicy() {
    Configured<SegmentationPolicy> policy = spec.setup().policy();
    return tracer
        .map(tracing -> tracing.around(rules.watchedPolicy(policy)))
        .orElseGet(() -> rules.policy(policy));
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
  public Optional<Tally> newTally() {
    return workCounter.map(WorkCounter::newTally);
  }

  @Override
  public <T> T specialize(
      MethodHandles.Lookup lookup,
      Class<T> type,
      Class<? extends T> kernel,
      int constant,
      Object... arguments) {
    List<Class<?>> classes = new ArrayList<>();
    if (spec.setup().minimizer() != null) {
      classes.add(rules.minimizer(spec.setup().minimizerInUse()).getClass());
      classes.add(newMinimizer().getClass());
    }
    if (spec.setup().segmentation() != null) {
      classes.add(
          gameForm.publicTree().isPresent() ? newRangeRule().getClass() : newPolicy().getClass());
    }
    return type.cast(copies.instantiate(lookup, kernel, constant, classes, arguments));
  }
}
