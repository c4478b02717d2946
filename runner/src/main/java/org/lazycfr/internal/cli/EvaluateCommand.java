package org.lazycfr.internal.cli;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.match.ExactGuarantees;
import org.lazycfr.internal.match.Match;
import org.lazycfr.internal.match.MatchRequest;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.strategy.BestResponseFile;
import org.lazycfr.internal.strategy.LargestGains;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Evaluates a stored strategy, or two against each other. */
@Command(
    name = "evaluate",
    description =
        "Give a strategy's exact value and NashConv, and where it loses most. Or play two against each other.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr evaluate results/leduc",
      "  lazycfr evaluate kuhn --strategy mine.csv --best-response reply.csv",
      "  lazycfr evaluate kuhn --strategy mine.csv --strategy yours.csv"
    })
final class EvaluateCommand implements Callable<Integer> {
  private static final int LONGEST_LABEL = 60;

  @ParentCommand RootCommand root;

  @Mixin StrategyOptions strategies = new StrategyOptions();

  @Option(
      names = "--best-response",
      paramLabel = "FILE",
      description = "Write or replace this file with the best response to each seat that is given.")
  @Nullable Path bestResponse;

  @Option(
      names = "--exact",
      description =
          "Give only what each strategy guarantees, as a fraction that is worked out in whole numbers.")
  boolean exact;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    Match match =
        strategies.read(root, exact ? MatchRequest.From.FILES : MatchRequest.From.WHAT_IS_CHEAPER);
    if (bestResponse != null) {
      OutputFile.prepare(
          bestResponse, "--best-response", inputsOf(match), "one of this command's inputs");
    }
    StrategyProfile profile = match.profile();

    Optional<Double> swapped =
        match.swapped().filter(any -> !exact).map(other -> other.profile().value());
    if (exact) {
      printExact(match);
    } else if (json) {
      printJson(match, profile, swapped);
    } else if (match.isCrossPlay()) {
      printCrossPlay(match, profile.value(), swapped);
    } else if (match.onlyPlayer().isPresent()) {
      printOneSeat(match, profile, match.onlyPlayer().getAsInt());
    } else {
      printBothSeats(match, profile.evaluate());
      print(LargestGains.of(match.game(), profile));
    }
    if (bestResponse != null) {
      root.console().out().flush();
      List<Integer> responding =
          Stream.of(0, 1).filter(player -> match.onlyPlayer().orElse(-1) != player).toList();
      BestResponseFile.write(bestResponse, profile, responding);
      root.console()
          .say(
              "wrote "
                  + bestResponse
                  + ", with the best response of "
                  + (responding.size() == 1 ? "player " + responding.get(0) : "each player"));
    }
    return Main.DONE;
  }

  private static List<Path> inputsOf(Match match) {
    List<Path> inputs = new ArrayList<>(match.chosen().files());
    match.entrants().forEach(entrant -> inputs.add(entrant.file()));
    if (!match.locks().isEmpty()) {
      inputs.add(Path.of(match.locks().origin()));
    }
    return inputs;
  }

  private void printJson(Match match, StrategyProfile profile, Optional<Double> swapped) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("game", match.spec());
    if (!match.hasNashConv()) {
      int player = match.onlyPlayer().getAsInt();
      keys.put("value", profile.value());
      keys.put(
          "guarantees",
          Stream.of(0, 1).map(each -> each == player ? profile.guarantee(each) : null).toList());
      root.console().out().println(Json.pretty(keys));
      return;
    }
    Evaluation result = profile.evaluate();
    keys.put("value", result.value());
    keys.put("best_response_gains", List.of(result.gain0(), result.gain1()));
    keys.put("nash_conv", result.nashConv());
    keys.put("exploitability", result.nashConv() / 2);
    Display.inMbb(result.nashConv(), Limits.bigBlindOf(match.chosen()))
        .ifPresent(mbb -> keys.put("nash_conv_mbb", mbb));
    keys.put("missing_infosets", match.missingInfosets());
    keys.put("largest_gains", LargestGains.of(match.game(), profile));
    keys.put("guarantees", List.of(result.guarantee(0), result.guarantee(1)));
    swapped.ifPresent(
        value -> {
          keys.put("swapped_value", value);
          keys.put("mean_value", meanOfFirst(result.value(), value));
        });
    if (match.game().lockedInfosets() > 0) {
      keys.put("locked_infosets", match.game().lockedInfosets());
    }
    root.console().out().println(Json.pretty(keys));
  }

  private void printExact(Match match) {
    ExactGuarantees found = ExactGuarantees.of(match);
    if (json) {
      root.console()
          .out()
          .println(
              Json.pretty(
                  ImmutableMap.of(
                      "game",
                      match.spec(),
                      "exact_guarantees",
                      found.byPlayer(),
                      "exact_notes",
                      found.notes())));
    } else {
      TextTable table = new TextTable();
      for (int player = 0; player < 2; player++) {
        table.row(
            "player " + player + " guarantees",
            Objects.requireNonNullElse(
                found.byPlayer().get(player), "nothing, having no strategy here"));
      }
      print(
          found.meet() ? table.row("exact value", String.valueOf(found.byPlayer().get(0))) : table,
          match);
    }
    root.console().out().flush();
    found.notes().forEach(root.console()::say);
  }

  private static double meanOfFirst(double value, double swapped) {
    return (value - swapped) / 2;
  }

  private void printCrossPlay(Match match, double value, Optional<Double> swapped) {
    String first = Display.oneLine(match.seat(0).name());
    String second = Display.oneLine(match.seat(1).name());
    TextTable table =
        new TextTable()
            .row(
                "value",
                "%s for %s as player 0, against %s".formatted(match.payoff(value), first, second));
    swapped.ifPresent(
        other ->
            table
                .row(
                    "other seating",
                    "%s for %s as player 1".formatted(match.payoff(0 - other), first))
                .row("mean", match.payoff(meanOfFirst(value, other)) + " for " + first));
    print(table, match);
  }

  private void printOneSeat(Match match, StrategyProfile profile, int player) {
    print(
        new TextTable()
            .row(
                "guarantee",
                match.payoff(profile.guarantee(player))
                    + " for player "
                    + player
                    + ", against a best response")
            .row(
                "against uniform play",
                match.payoff((player == 0 ? 1 : -1) * profile.value()) + " for player " + player)
            .row("NashConv", "none, since player " + (1 - player) + " has no strategy here"),
        match);
  }

  private void printBothSeats(Match match, Evaluation result) {
    print(
        new TextTable()
            .row("value", match.payoff(result.value()) + " for player 0")
            .row(
                "best-response gains",
                match.payoff(result.gain0())
                    + " for player 0, "
                    + match.payoff(result.gain1())
                    + " for player 1")
            .row(
                "NashConv",
                match.payoff(result.nashConv())
                    + Display.share(result.nashConv(), Limits.unitOf(match.chosen()))
                    + Display.mbb(result.nashConv(), Limits.bigBlindOf(match.chosen()))
                    + " (exploitability "
                    + match.payoff(result.nashConv() / 2)
                    + ")")
            .row("missing infosets", Display.count(match.missingInfosets())),
        match);
  }

  private void print(TextTable table, Match match) {
    SolveSummary.addLocks(table, match.game());
    table.print(root.console().out(), "");
  }

  private void print(List<LargestGains.Gain> largest) {
    if (largest.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable().row("gain", "player", "infoset", "reach", "best action", "played");
    for (LargestGains.Gain each : largest) {
      table.row(
          Display.number(each.gain()),
          Integer.toString(each.player()),
          Display.shorten(each.infoset(), LONGEST_LABEL),
          Display.number(each.reach()),
          Display.shorten(each.bestAction(), LONGEST_LABEL),
          Display.number(each.probability()));
    }
    root.console().out().println();
    root.console().out().println("A best response gains most at:");
    table.print(root.console().out(), "  ");
  }
}
