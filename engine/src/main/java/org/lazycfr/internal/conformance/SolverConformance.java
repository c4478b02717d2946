package org.lazycfr.internal.conformance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.Solver;
import org.lazycfr.internal.checkpoint.StateStreams;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolverSetup;

/**
 * What a solver must do. It runs with plain rules in place of its preset's, which may be absent.
 */
final class SolverConformance {
  /** Convergence is judged by work, which is fair to solvers with small rounds too. */
  private static final int TREE_WALKS = 5000;

  private static final int ROUNDS = 60;

  private final Engine engine = new Engine();
  private final SolverSetup setup;

  SolverConformance(Catalog alone, String spec) {
    Catalog catalog = PlainRules.addTo(alone);
    Configured<Solver> solver = catalog.resolve(Kind.SOLVER, spec);
    Map<String, String> rules = new HashMap<>(Map.of("minimizer", PlainRules.NAME));
    SolverSetup.presetOf(solver)
        .segmentation()
        .ifPresent(own -> rules.put("segmentation", PlainRules.NAME));
    setup = SolverSetup.resolve(catalog, spec, rules);
  }

  List<Check> checks() {
    return List.of(
        new Check("counts its work", this::countsWork),
        new Check("converges", this::converges),
        new Check("gives the same bits on any number of threads", this::isReproducible),
        new Check("is not changed by reading its average", this::ignoresReading),
        new Check("resumes from a checkpoint bit for bit", this::resumes));
  }

  private void countsWork() {
    try (Run run = start(1, 1)) {
      play(run, 1, ROUNDS);
      Check.require(
          run.solver().nodesTouched() >= ROUNDS && run.solver().infosetUpdates() > 0,
          "nodesTouched() or infosetUpdates() does not grow");
    }
  }

  private void converges() {
    for (long seed : SelfPlay.GAME_SEEDS) {
      FlatGame game = new RandomGame(seed).compile();
      long work = (long) TREE_WALKS * game.histories().size();
      try (Run run = start(seed, 1)) {
        int round = 0;
        while (run.solver().nodesTouched() + round < work) {
          run.solver().play(++round);
        }
        SelfPlay.requireConverged(SelfPlay.share(game, run.averageStrategy()), round);
      }
    }
  }

  private void isReproducible() {
    try (Run run = start(1, 3)) {
      play(run, 1, ROUNDS);
      requireUndisturbed(run, "three threads give another result than one");
    }
  }

  private void ignoresReading() {
    try (Run run = start(1, 1)) {
      for (int round = 1; round <= ROUNDS; round++) {
        play(run, round, round);
        run.averageStrategy();
      }
      requireUndisturbed(run, "reading the average after each round gives another result");
    }
  }

  private void resumes() {
    try (Run first = start(1, 1);
        Run second = start(1, 1)) {
      play(first, 1, ROUNDS / 2);
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      first.solver().transfer(new StateStreams.Writer(new DataOutputStream(saved)));
      InputStream stored = new ByteArrayInputStream(saved.toByteArray());
      second.solver().transfer(new StateStreams.Reader(new DataInputStream(stored)));
      play(second, ROUNDS / 2 + 1, ROUNDS);
      requireUndisturbed(
          second, "a resumed run gives another result: transfer() leaves something out");
    }
  }

  private void requireUndisturbed(Run run, String otherwise) {
    try (Run plain = start(1, 1)) {
      play(plain, 1, ROUNDS);
      Check.require(
          plain.averageStrategy().isIdenticalTo(run.averageStrategy())
              && plain.solver().nodesTouched() == run.solver().nodesTouched()
              && plain.solver().infosetUpdates() == run.solver().infosetUpdates(),
          otherwise);
    }
  }

  private Run start(long gameSeed, int threads) {
    RandomGame game = new RandomGame(gameSeed);
    RunSpec spec = new RunSpec(game.configured(), setup, RunSpec.DEFAULT_SEED, false, Limits.UNSET);
    return engine.start(spec, game.compile(), threads);
  }

  private static void play(Run run, int firstRound, int lastRound) {
    for (int round = firstRound; round <= lastRound; round++) {
      run.solver().play(round);
    }
  }
}
