package org.lazycfr.internal.benchmark;

import java.util.HashMap;
import java.util.Map;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;

/** A compiled game on which a benchmark starts runs. */
final class BenchmarkGame {
  /** Early rounds are unlike the rest: strategies are still nearly uniform. */
  private static final int SKIPPED_ROUNDS = 100;

  private final Catalog catalog;
  private final Engine engine = new Engine();
  private final String spec;
  private final GameForm game;

  BenchmarkGame(String spec) {
    this(spec, Forms.HISTORIES);
  }

  BenchmarkGame(String spec, Form form) {
    this(spec, form, Catalog.onClassPath());
  }

  BenchmarkGame(String spec, Form form, Catalog catalog) {
    this.catalog = catalog;
    this.spec = spec;
    game = Engine.compile(catalog.game(spec), Locks.NONE, form, CompileListener.LOGGED);
  }

  /** A run of the solver that is past its first rounds. */
  Run start(String solver, int threads) {
    return start(Map.of("solver", solver), threads, SKIPPED_ROUNDS);
  }

  Run start(Map<String, String> settings) {
    return start(settings, 1, SKIPPED_ROUNDS);
  }

  /** Plays a round, and returns the nodes that it touched. */
  static long playRound(Run run) {
    long before = run.nodesTouched();
    run.playRound();
    return run.nodesTouched() - before;
  }

  private Run start(Map<String, String> settings, int threads, int rounds) {
    Map<String, String> all = new HashMap<>(settings);
    all.put("game", spec);
    all.put("form", game.form().name());
    Run run = engine.start(RunSpec.fromSettings(catalog, all), game, threads);
    while (run.round() < rounds) {
      run.playRound();
    }
    return run;
  }

  /** Plays every other combination of rules first, as a suite might have. */
  void runEverythingElse(String solver) {
    for (Installed<RegretMinimizer> minimizer : catalog.ofKind(Kind.MINIMIZER)) {
      start(Map.of("solver", solver, "minimizer", minimizer.name()), 1, 3000).close();
    }
    for (Installed<SegmentationPolicy> policy : catalog.ofKind(Kind.POLICY)) {
      start(Map.of("segmentation", policy.name()), 1, 3000).close();
    }
  }
}
