package org.lazycfr.internal.run;

import com.google.inject.Injector;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RangeGame;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.GameSize;
import org.lazycfr.internal.histories.SizeEstimator;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.proof.GameNumbers;
import org.lazycfr.internal.proof.Proof;
import org.lazycfr.internal.wiring.Wiring;

/**
 * Compiles games and starts runs. One engine serves many runs, also at the same time, and they
 * share compiled code.
 */
public final class Engine {

  private final KernelCopies copies = new KernelCopies();
  private final WarmUp warmUp = new WarmUp();

  /**
   * Compiles a game. Its warnings go to the watcher, which is told now and then how many nodes have
   * been met.
   */
  public static GameForm compile(
      Configured<Game> game, Locks locks, Form form, CompileListener watcher) {
    return compile(game, locks, form, watcher, 1);
  }

  /** The same, on up to so many threads. */
  public static GameForm compile(
      Configured<Game> game, Locks locks, Form form, CompileListener watcher, int threads) {
    return advising(game, () -> form.compile(named(game, watcher), locks, watcher, threads));
  }

  public static GameForm compile(RunSpec spec) {
    return compile(spec.game(), spec.locks(), spec.form(), CompileListener.LOGGED);
  }

  /** Compiles a game for no solver in particular. */
  public static GameForm compile(Configured<Game> game) {
    return compile(game, Locks.NONE, Forms.leanestOf(game), CompileListener.LOGGED);
  }

  public static FlatGame compileHistories(Configured<Game> game, CompileListener watcher) {
    return advising(game, () -> Forms.HISTORIES.compile(named(game, watcher), Locks.NONE, watcher));
  }

  public static FlatGame compileHistories(Configured<Game> game) {
    return compileHistories(game, CompileListener.LOGGED);
  }

  /**
   * A game's size, by an estimate and its own claim. It is 0 if the game throws, as compiling will
   * report.
   */
  public static GameSize estimateSize(Configured<Game> game) {
    try {
      return PluginFailure.guard(
          () -> {
            NamedGame named = named(game, CompileListener.SILENT);
            return SizeEstimator.estimate(named.root()).withClaim(named.historiesAtLeast());
          });
    } catch (BadInputException e) {
      return new GameSize(0, 0, 0, false);
    }
  }

  /** Prepares to find the exact guarantees of any strategies. */
  public static Proof proof(Configured<Game> game, Locks locks) {
    ExactFinish.requirePossible(game, locks);
    NamedGame named = named(game, CompileListener.SILENT);
    return PluginFailure.guard(
        () -> new Proof(named.root(), named.hints().bounds(), new GameNumbers(), () -> {}));
  }

  /** Wires a run together, ready for its first round. */
  public Run start(RunSpec spec, GameForm game, int threads) {
    String name = spec.game().shortSpec() + " with " + spec.setup().solver().installed().name();
    Injector injector = wire(spec, game, threads);
    return advising(
        spec.game(),
        () -> {
          HeapGuard.require(name, (double) (game.bytes() + estimateBytes(injector)));
          return HeapGuard.guard(name, () -> Wiring.get(injector.getProvider(Run.class)));
        });
  }

  /** Gets the JVM ready to time a run. */
  public void warmUp(RunSpec spec, GameForm game, int threads, BooleanSupplier interrupted) {
    warmUp.before(spec, () -> start(spec, game, threads), interrupted);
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
    return PluginFailure.guard(() -> Wiring.get(run.getProvider(RunContext.class)).estimateBytes());
  }

  private Injector wire(RunSpec spec, GameForm game, int threads) {
    return PluginFailure.guard(
        () -> Wiring.injector(new RunModule(spec, game, new ThreadTeam(threads), copies)));
  }

  /**
   * Does work that calls plugins. If the game turns out too large, it gets to say what would shrink
   * it.
   */
  private static <T> T advising(Configured<Game> game, Supplier<T> work) {
    try {
      return PluginFailure.guard(work);
    } catch (HeapGuard.TooLarge e) {
      throw game.plugin() instanceof RangeGame ranges
          ? e.withAdvice(ranges.adviceOnShrinking())
          : e;
    }
  }

  private static NamedGame named(Configured<Game> game, CompileListener watcher) {
    PluginJar jar = game.installed().jar();
    Set<String> warned = new HashSet<>();
    Arguments arguments =
        new Arguments() {
          @Override
          public <T> Optional<T> find(Parameter<T> parameter) {
            return game.find(parameter);
          }

          @Override
          public void note(String message) {
            watcher.note(message);
          }

          @Override
          public void warn(String message) {
            if (warned.add(message)) {
              watcher.warn(message);
            }
          }
        };
    return new NamedGame(
        game.shortSpec() + (jar == null ? "" : " (from " + jar.origin() + ")"),
        game.plugin(),
        arguments);
  }
}
