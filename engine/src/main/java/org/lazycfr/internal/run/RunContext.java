package org.lazycfr.internal.run;

import jakarta.inject.Inject;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Configured;

/** What a solver is given. */
final class RunContext implements SolverContext {
  private final RunSpec spec;
  private final FlatGame game;
  private final Workers workers;
  private final KernelCopies copies;
  private final Optional<Diagnostics> diagnostics;

  @Inject
  RunContext(
      RunSpec spec,
      FlatGame game,
      ThreadTeam workers,
      KernelCopies copies,
      Optional<Diagnostics> diagnostics) {
    this.spec = spec;
    this.game = game;
    this.workers = workers;
    this.copies = copies;
    this.diagnostics = diagnostics;
  }

  @Override
  public CompiledGame game() {
    return game;
  }

  @Override
  public Arguments arguments() {
    return spec.setup().solver();
  }

  @Override
  public RegretMinimizer.Rule newMinimizer() {
    RegretMinimizer.Rule rule = plainMinimizer();
    return diagnostics.map(recorder -> recorder.watch(rule)).orElse(rule);
  }

  @Override
  public SegmentationPolicy.Rule newPolicy() {
    Configured<SegmentationPolicy> policy = spec.setup().segmentation();
    if (policy == null) {
      throw new IllegalStateException("the solver's preset has no segmentation policy");
    }
    return policy.plugin().create(policy);
  }

  @Override
  public Updates updates() {
    return spec.setup().updates();
  }

  @Override
  public double averagingWeight(long round) {
    // StrictMath gives the same bits on every machine, but its pow allocates.
    double exponent = spec.setup().averaging();
    double fraction = exponent - Math.floor(exponent);
    double weight = fraction == 0 ? 1 : StrictMath.exp(fraction * StrictMath.log((double) round));
    for (int power = (int) exponent; power > 0; power--) {
      weight *= (double) round;
    }
    return weight;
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
  public <T> T specialize(
      MethodHandles.Lookup lookup,
      Class<T> type,
      Class<? extends T> kernel,
      int constant,
      Object... arguments) {
    List<Class<?>> rules = new ArrayList<>();
    rules.add(plainMinimizer().getClass());
    diagnostics.ifPresent(recorder -> rules.add(recorder.getClass()));
    if (spec.setup().segmentation() != null) {
      rules.add(newPolicy().getClass());
    }
    return type.cast(copies.instantiate(lookup, kernel, constant, rules, arguments));
  }

  private RegretMinimizer.Rule plainMinimizer() {
    return spec.setup().minimizer().plugin().create(spec.setup().minimizer());
  }
}
