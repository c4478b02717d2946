package org.lazycfr.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.SolverSetup;
import picocli.CommandLine.Option;

/** The flags that describe one run. They stay text, for the parsers that suites use too. */
final class SolveOptions {
  private final Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "A solver's spec. Default: auto, which chooses for the game; or "
              + SolverSetup.DEFAULT_SOLVER
              + " with any flag on the method, its rounds or its nodes.")
  void solver(String spec) {
    settings.put("solver", spec);
  }

  @Option(
      names = "--minimizer",
      paramLabel = "M",
      description = "A regret minimizer's spec. Default: the solver's.")
  void minimizer(String spec) {
    settings.put("minimizer", spec);
  }

  @Option(
      names = "--segmentation",
      paramLabel = "P",
      description = "A policy's spec, for a lazy solver. Default: the solver's.")
  void segmentation(String spec) {
    settings.put("segmentation", spec);
  }

  @Option(
      names = "--updates",
      paramLabel = "U",
      description = "alternating or simultaneous. Default: the solver's.")
  void updates(String mode) {
    settings.put("updates", mode);
  }

  @Option(
      names = "--averaging",
      paramLabel = "A",
      description =
          "A power, so that round t weighs t^A in the average, or a spec such as last. Default: the solver's.")
  void averaging(String spec) {
    settings.put("averaging", spec);
  }

  @Option(
      names = "--form",
      paramLabel = "F",
      description =
          "histories, growing, ranges or compact. Default: as auto chooses, or else ranges where game, solver and policy have them, and growing where the game is too large to build.")
  void form(String form) {
    settings.put("form", form);
  }

  @Option(names = "--rounds", paramLabel = "N", description = "Stop after N rounds.")
  void rounds(String count) {
    settings.put("rounds", count);
  }

  @Option(
      names = "--target",
      paramLabel = "X",
      description =
          "Stop at NashConv X, or at a share of the pot such as 0.5%%. Default without --rounds: 0.001, 0.2%% of a pot, or 2 thousandths of a big blind.")
  void target(String nashConv) {
    settings.put("target", nashConv);
  }

  @Option(
      names = "--exact",
      description =
          "Go on to strategies in fractions, with a proof of the game's value. A --target is then where the solver hands over to linear programs.")
  void exact(boolean on) {
    settings.put("exact", Boolean.toString(on));
  }

  @Option(
      names = "--max-nodes",
      paramLabel = "N",
      description = "Stop after touching N nodes, such as 1e9.")
  void maxNodes(String count) {
    settings.put("max_nodes", count);
  }

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "Stop after solving and evaluating for a time, such as 90s or 2m.")
  void maxTime(String time) {
    settings.put("max_time", time);
  }

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of random choices. Default: 1.")
  void seed(String seed) {
    settings.put("seed", seed);
  }

  @Option(
      names = "--diagnostics",
      description = "Also record regrets, their bounds and segment masses. Slow.")
  void diagnostics(boolean on) {
    settings.put("diagnostics", Boolean.toString(on));
  }

  @Option(
      names = "--profile",
      description = "Also record what the nodes were spent on, and how the policy answered.")
  void profile(boolean on) {
    settings.put("profile", Boolean.toString(on));
  }

  @Option(
      names = "--evaluate-every",
      paramLabel = "N",
      description =
          "Evaluate after every N rounds. Default: whenever the work has grown by about a tenth.")
  void evaluateEvery(String rounds) {
    settings.put("evaluate_every", rounds);
  }

  @Option(
      names = "--last-iterate",
      description = "Also record the NashConv of the current strategy, beside the average's.")
  void lastIterate(boolean on) {
    settings.put("last_iterate", Boolean.toString(on));
  }

  @Option(
      names = "--trace",
      paramLabel = "N",
      description =
          "Write a sample of N of the policy's questions and answers to trace.csv. Needs --out.")
  void trace(String rows) {
    settings.put("trace", rows);
  }

  boolean traces() {
    return settings.containsKey("trace");
  }

  RunRequest request(String game) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.put("game", game);

    return RunRequest.parse(all);
  }
}
