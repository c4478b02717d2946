package org.lazycfr.internal.console;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.function.Function;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.AutoSolver;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.PreparedRun;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.Display;

/** Compiles a command's games, with progress and warnings on the console. */
public final class CompiledGames {
  private final Console console;
  private final Interruption interruption;

  /**
   * Choosing a solver, finding a run's folder and solving all need the game. It goes when the heap
   * needs its room.
   */
  private final Cache<Object, GameForm> latestGame =
      CacheBuilder.newBuilder().maximumSize(1).softValues().build();

  public CompiledGames(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  /** Says why, if a range game is not solved in range form. */
  public void noteForm(RunSpec spec) {
    String note = spec.formChoice().note();
    if (!note.isEmpty()) {
      console.sayOnce(note);
    }
  }

  /** Warns if the target is too loose or too fine for the game, and returns the game. */
  public GameForm noteTarget(String name, RunSpec spec, GameForm game) {
    spec.limits()
        .looseness(name, game.payoffRange())
        .ifPresent(warning -> console.sayOnce("warning: " + warning));
    Double target = spec.limits().target();
    if (target != null && target > 0 && target < game.resolution()) {
      warnOfRounding(name, game);
    }
    return game;
  }

  public GameForm compile(Task task) {
    noteForm(task.spec());
    return noteTarget(
        task.game(),
        task.spec(),
        compile(
            task.game(),
            task.spec().game(),
            task.spec().locks(),
            task.spec().form(),
            task.threads()));
  }

  /** Compiles a spec's game and, if it leaves that open, chooses its solver. */
  public PreparedRun prepare(String name, RunSpec spec, int threads) {
    noteForm(spec);
    return AutoSolver.prepare(
        new Engine(),
        spec,
        form -> compile(name, spec.game(), spec.locks(), form, threads),
        threads);
  }

  public GameForm compile(String name, Configured<Game> game, Locks locks, Form form) {
    return compile(name, game, locks, form, 1);
  }

  private GameForm compile(
      String name, Configured<Game> game, Locks locks, Form form, int threads) {
    return latestGame
        .asMap()
        .computeIfAbsent(
            List.of(game.fullSpec(), locks.digest(), form),
            key ->
                compile(
                    name, game, progress -> Engine.compile(game, locks, form, progress, threads)));
  }

  /** Compiles a game in history form. */
  public FlatGame compileHistories(String name, Configured<Game> game) {
    return compile(name, game, progress -> Engine.compileHistories(game, progress));
  }

  /** Compiles a game with a progress bar, and warns if its payoffs drown the default target. */
  private <G extends GameForm> G compile(
      String name, Configured<Game> game, Function<CompileListener, G> compiler) {
    long expected = (long) game.plugin().historiesAtLeast(game);
    G compiled;
    try (CompileProgress progress = new CompileProgress(console, interruption, name, expected)) {
      compiled = compiler.apply(progress);
    }
    if (compiled.resolution() > Limits.DEFAULT_TARGET / 100) {
      warnOfRounding(name, compiled);
    }
    return compiled;
  }

  private void warnOfRounding(String name, GameForm game) {
    console.sayOnce(
        "warning: %s has payoffs so large that, where play reaches them, doubles cannot resolve a value or a NashConv below about %s"
            .formatted(name, Display.number(game.resolution())));
  }
}
