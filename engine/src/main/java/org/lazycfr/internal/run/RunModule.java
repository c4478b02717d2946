package org.lazycfr.internal.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Game;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.profile.WorkCounter;
import org.lazycfr.internal.trace.Trace;
import org.lazycfr.internal.trace.Tracer;
import org.lazycfr.internal.wiring.CatalogModule;
import org.lazycfr.internal.wiring.RuleFactory;
import org.lazycfr.internal.wiring.Wiring;

/** The whole object graph of one run. A plugin may ask for any of it that is in {@code api}. */
final class RunModule extends AbstractModule {
  private final RunSpec spec;
  private final SolverSetup setup;
  private final GameForm game;
  private final ThreadTeam team;
  private final KernelCopies copies;

  RunModule(RunSpec spec, GameForm game, ThreadTeam team, KernelCopies copies) {
    this.spec = spec;
    this.setup = spec.setup();
    this.game = game;
    this.team = team;
    this.copies = copies;
  }

  @Override
  protected void configure() {
    bind(RunSpec.class).toInstance(spec);
    bind(GameForm.class).toInstance(game);
    bind(ThreadTeam.class).toInstance(team);
    bind(KernelCopies.class).toInstance(copies);
    bind(RunContext.class).in(Singleton.class);
    bind(SolverContext.class).to(RunContext.class);
    bind(InfosetNames.class).to(CurrentGame.class);
    install(new CatalogModule(setup.catalog()));
  }

  @Provides
  Game game() {
    return spec.game().plugin();
  }

  @Provides
  CompiledGame compiledGame(CurrentGame current) {
    return current.compiled();
  }

  @Provides
  PublicTree publicTree(CurrentGame current) {
    return current.tree();
  }

  @Provides
  Solver solver(RuleFactory rules) {
    return rules.plugin(setup.solver());
  }

  @Provides
  RegretMinimizer minimizer(RuleFactory rules) {
    return rules.plugin(setup.minimizerInUse());
  }

  @Provides
  SegmentationPolicy policy(RuleFactory rules) {
    return rules.plugin(setup.policy());
  }

  @Provides
  Averaging averaging(RuleFactory rules) {
    return rules.plugin(setup.averaging());
  }

  @Provides
  RegretMinimizer.Rule newMinimizerRule(RuleFactory rules) {
    return rules.minimizer(setup.minimizerInUse());
  }

  @Provides
  SegmentationPolicy.Rule newPolicyRule(RuleFactory rules) {
    return rules.policy(setup.policy());
  }

  @Provides
  RangePolicy.RangeRule newRangeRule(RuleFactory rules) {
    return rules.rangeRule(setup.policy());
  }

  @Provides
  @Singleton
  Averaging.Rule averagingRule(RuleFactory rules) {
    return new CheckedAveraging(
        rules.averaging(setup.averaging()), setup.averaging().installed().title());
  }

  @Provides
  @Singleton
  Optional<Diagnostics> diagnostics(CurrentGame current, Provider<RegretMinimizer.Rule> minimizer) {
    boolean exactRewards = !setup.solver().plugin().usesSeed();
    return spec.recording().diagnostics()
        ? Optional.of(
            new Diagnostics(
                current.compiled(), setup.updates(), Wiring.get(minimizer), exactRewards))
        : Optional.empty();
  }

  @Provides
  @Singleton
  Optional<WorkCounter> workCounter() {
    return spec.recording().profile() ? Optional.of(new WorkCounter()) : Optional.empty();
  }

  @Provides
  @Singleton
  Optional<Tracer> tracer(InfosetNames names) {
    int rows = spec.recording().trace();
    return rows > 0
        ? Optional.of(new Tracer(new Trace(rows, spec.seed(), names)))
        : Optional.empty();
  }
}
