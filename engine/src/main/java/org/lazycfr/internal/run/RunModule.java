package org.lazycfr.internal.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.diagnostics.Diagnostics;
import org.lazycfr.internal.evaluate.Evaluator;
import org.lazycfr.internal.parallel.ThreadTeam;

/** The object graph of one run. */
final class RunModule extends AbstractModule {
  private final RunSpec spec;
  private final FlatGame game;
  private final ThreadTeam team;
  private final KernelCopies copies;

  RunModule(RunSpec spec, FlatGame game, ThreadTeam team, KernelCopies copies) {
    this.spec = spec;
    this.game = game;
    this.team = team;
    this.copies = copies;
  }

  @Override
  protected void configure() {
    bind(RunSpec.class).toInstance(spec);
    bind(FlatGame.class).toInstance(game);
    bind(ThreadTeam.class).toInstance(team);
    bind(KernelCopies.class).toInstance(copies);
    bind(SolverContext.class).to(RunContext.class);
  }

  @Provides
  @Singleton
  Optional<Diagnostics> diagnostics() {
    if (!spec.diagnostics()) {
      return Optional.empty();
    }
    SolverSetup setup = spec.setup();
    RegretMinimizer.Rule rule = setup.minimizer().plugin().create(setup.minimizer());
    boolean exactRewards = !setup.solver().plugin().usesSeed();
    return Optional.of(new Diagnostics(game, setup.updates(), rule, exactRewards));
  }

  @Provides
  Evaluator evaluator() {
    return new Evaluator(game, team);
  }
}
