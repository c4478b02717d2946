package org.lazycfr.internal.cli;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.Verdict;
import org.lazycfr.internal.form.VerdictRequest;
import org.lazycfr.internal.match.ExactGuarantees;
import org.lazycfr.internal.match.Match;
import org.lazycfr.internal.match.MatchRequest;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.run.Durations;
import org.lazycfr.internal.strategy.BestResponseFile;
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
        "Give a strategy's value and NashConv, and where it loses most. Or play two against each other.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr evaluate results/leduc",
      "  lazycfr evaluate dark-hex --strategy uniform --max-time 1m",
      "  lazycfr evaluate kuhn --strategy mine.csv --best-response reply.csv",
      "  lazycfr evaluate kuhn --strategy mine.csv --strategy yours.csv"
    })
final class EvaluateCommand implements Callable<Integer> {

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

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The most threads for a game that is too large to build. It never changes a result. Default: all cores.")
  String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description =
          "In a game that is too large to build, stop after a time such as 90s, and give a lower bound on NashConv.")
  @Nullable String maxTime;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    if (exact && maxTime != null) {
      throw new BadInputException("--exact gives no bounds, so it cannot have --max-time");
    }
    DoubleSupplier clock =
        VerdictRequest.startClock(
            maxTime == null ? Double.POSITIVE_INFINITY : Durations.seconds("--max-time", maxTime));
    int team = ThreadTeam.THREADS.parse(threads);
    Match match =
        strategies.read(root, exact ? MatchRequest.From.FILES : MatchRequest.From.WHAT_IS_CHEAPER);
    if (bestResponse != null) {
      OutputFile.prepare(
          bestResponse, "--best-response", inputsOf(match), "one of this command's inputs");
    }
    if (maxTime != null && match.game().isBuilt()) {
      root.console()
          .say("this game is built and then evaluated whole, which --max-time does not limit");
    }
    StrategyProfile profile = match.profile();
    boolean isCutShort = false;
    if (exact) {
      printExact(match);
    } else {
      Optional<Verdict> swapped =
          match
              .swapped()
              .map(other -> other.profile().judge(new VerdictRequest(List.of(), team, clock)));
      boolean needsOnlyValue = match.isCrossPlay() && !json && bestResponse == null;
      Verdict verdict =
          profile.judge(
              new VerdictRequest(needsOnlyValue ? List.of() : judged(match), team, clock));
      VerdictPrinter printer =
          new VerdictPrinter(match, profile, verdict, swapped, root.console().out());
      if (json) {
        printer.printJson();
      } else {
        printer.printText();
      }
      isCutShort = verdict.isCutShort();
    }
    root.console().out().flush();
    if (bestResponse != null) {
      if (isCutShort) {
        throw new BadInputException(
            bestResponse + " is not written, since --max-time has ended the best responses");
      }
      List<Integer> responding = judged(match).stream().map(player -> 1 - player).sorted().toList();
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

  private static List<Integer> judged(Match match) {
    return match.onlyPlayer().isPresent() ? List.of(match.onlyPlayer().getAsInt()) : List.of(0, 1);
  }

  private static List<Path> inputsOf(Match match) {
    List<Path> inputs = new ArrayList<>(match.chosen().files());
    match.entrants().forEach(entrant -> entrant.file().ifPresent(inputs::add));
    if (!match.locks().isEmpty()) {
      inputs.add(Path.of(match.locks().origin()));
    }
    return inputs;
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
      if (found.meet()) {
        table.row("exact value", String.valueOf(found.byPlayer().get(0)));
      }
      table.print(root.console().out(), "");
    }
    root.console().out().flush();
    found.notes().forEach(root.console()::say);
  }
}
