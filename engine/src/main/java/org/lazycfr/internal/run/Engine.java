package org.lazycfr.internal.run;

import com.google.inject.Injector;
import java.util.function.LongConsumer;
import org.lazycfr.api.Game;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.compile.Forms;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Heap;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Blame;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.wiring.Wiring;

/**
 * Compiles games and starts runs. One engine serves many runs, also at the same time, and they
 * share compiled code.
 */
public final class Engine {
  private final KernelCopies copies = new KernelCopies();

  /** Compiles a game, and now and then reports how many nodes it has met. */
  public static GameForm compile(Configured<Game> game, Form form, LongConsumer progress) {
    return Blame.guard(() -> Forms.compile(named(game), form, progress));
  }

  public static GameForm compile(RunSpec spec) {
    return compile(spec.game(), spec.form(), nodes -> {});
  }

  /** Compiles a game for no solver in particular. */
  public static GameForm compile(Configured<Game> game) {
    return compile(game, Form.leanestOf(game.plugin()), nodes -> {});
  }

  public static FlatGame compileHistories(Configured<Game> game, LongConsumer progress) {
    return Blame.guard(() -> Forms.histories(named(game), progress));
  }

  public static FlatGame compileHistories(Configured<Game> game) {
    return compileHistories(game, nodes -> {});
  }

  /** Wires a run together, ready for its first round. */
  public Run start(RunSpec spec, GameForm game, int threads) {
    String name = spec.game().shortSpec() + " with " + spec.setup().solver().installed().name();
    Injector injector = wire(spec, game, threads);
    Heap.require(name, (double) (game.bytes() + estimateBytes(injector)));
    return Heap.guard(name, () -> Blame.guard(() -> Wiring.get(injector.getProvider(Run.class))));
  }

  /** About how many bytes a run needs besides its game. */
  public long estimateBytes(RunSpec spec, GameForm game) {
    return estimateBytes(wire(spec, game, 1));
  }

  /** What a run's solver would be given. */
  public SolverContext context(RunSpec spec, GameForm game) {
    return Wiring.get(wire(spec, game, 1).getProvider(SolverContext.class));
  }

  private static long estimateBytes(Injector run) {
    return Blame.guard(() -> Wiring.get(run.getProvider(RunContext.class)).estimateBytes());
  }

  private Injector wire(RunSpec spec, GameForm game, int threads) {
    return Blame.guard(
        () -> Wiring.injector(new RunModule(spec, game, new ThreadTeam(threads), copies)));
  }

  private static NamedGame named(Configured<Game> game) {
    PluginJar jar = game.installed().jar();
    return new NamedGame(
        game.shortSpec() + (jar == null ? "" : " (from " + jar.origin() + ")"),
        game.plugin(),
        game);
  }
}
