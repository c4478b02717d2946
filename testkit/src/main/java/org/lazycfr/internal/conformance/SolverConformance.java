package org.lazycfr.internal.conformance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.Game;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.SolverChoice;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolverSetup;

/** What a solver, and a preset of one, must do. */
final class SolverConformance {
  /** Convergence is judged by work, which is fair to solvers with small rounds too. */
  private static final int TREE_WALKS = 5000;

  private final Catalog catalog;
  private final String spec;

  SolverConformance(Catalog catalog, String spec) {
    this.catalog = catalog;
    this.spec = spec;
  }

  /** A solver runs with plain rules in place of its preset's, so that a failure is its own. */
  List<Check> checks() {
    Map<String, String> rules = new HashMap<>();
    Preset preset = SolverChoice.of(catalog, spec).preset();
    if (!preset.minimizer().isEmpty()) {
      rules.put("minimizer", Catalog.builtIn("rm+"));
    }
    preset
        .segmentation()
        .ifPresent(own -> rules.put("segmentation", Catalog.builtIn("threshold(reach=0.01)")));
    SelfPlay play = new SelfPlay(catalog, spec, rules);
    List<Check> checks = new ArrayList<>(List.of(namesKnownPlugins()));
    checks.addAll(checksOf(play));
    if (SolverChoice.of(catalog, spec).solver().plugin() instanceof RangeSolver solver) {
      checksOf(play.onRanges()).forEach(check -> checks.add(check.inRangeForm()));
      if (solver.playsPlainRounds()) {
        checks.add(
            new Check("plays the rounds that compact form plays in its stead", this::isPlain));
      }
    }
    return checks;
  }

  private static List<Check> checksOf(SelfPlay play) {
    return List.of(
        new Check("counts its work", () -> countsWork(play)),
        converges(play),
        new Check("gives the same bits on any number of threads", () -> isReproducible(play)),
        new Check("is not changed by reading its average", () -> ignoresReading(play)),
        new Check(
            "resumes from a checkpoint bit for bit",
            () ->
                Check.require(
                    play.resumes(),
                    "a resumed run gives another result: transfer() leaves something out")));
  }

  List<Check> presetChecks(Optional<Configured<Game>> game) {
    SelfPlay play = new SelfPlay(catalog, spec, Map.of());
    return List.of(namesKnownPlugins(), converges(play.onHistoriesOf(game)));
  }

  private void isPlain() {
    double own = nashConvAfterFewRounds("ranges");
    double plain = nashConvAfterFewRounds("compact");
    Check.require(
        Math.abs(own - plain) <= 1e-5,
        "it comes to NashConv " + own + ", and plain CFR to " + plain);
  }

  private double nashConvAfterFewRounds(String form) {
    SelfPlay play =
        new SelfPlay(catalog, spec, Map.of("minimizer", Catalog.builtIn("rm+"), "form", form));
    try (Run run = play.onRanges().start(RunSpec.DEFAULT_SEED, 1)) {
      SelfPlay.playTo(run, 5);
      return run.outcome(Ending.PAUSED).last().nashConv();
    }
  }

  private Check namesKnownPlugins() {
    return new Check(
        "names only plugins that are installed", () -> SolverSetup.resolve(catalog, spec));
  }

  private static Check converges(SelfPlay play) {
    return new Check(
        "converges",
        () ->
            play.requireConverges(
                (run, game) -> run.nodesTouched() + run.round() < TREE_WALKS * game.nodes()));
  }

  private static void countsWork(SelfPlay play) {
    try (Run run = play.start(RunSpec.DEFAULT_SEED, 1)) {
      SelfPlay.playTo(run, SelfPlay.ROUNDS);
      Check.require(
          run.nodesTouched() >= SelfPlay.ROUNDS && run.infosetUpdates() > 0,
          "nodesTouched() or infosetUpdates() does not grow");
    }
  }

  private static void isReproducible(SelfPlay play) {
    try (Run run = play.start(RunSpec.DEFAULT_SEED, 3)) {
      SelfPlay.playTo(run, SelfPlay.ROUNDS);
      Check.require(play.isUndisturbed(run), "three threads give another result than one");
    }
  }

  private static void ignoresReading(SelfPlay play) {
    try (Run run = play.start(RunSpec.DEFAULT_SEED, 1)) {
      while (run.round() < SelfPlay.ROUNDS) {
        run.playRound();
        run.profile();
      }
      Check.require(
          play.isUndisturbed(run), "reading the average after each round gives another result");
    }
  }
}
