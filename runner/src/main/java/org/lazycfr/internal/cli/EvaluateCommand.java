package org.lazycfr.internal.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.Evaluator;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.form.Weights;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.StoredStrategy;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.strategy.LargestGains;
import org.lazycfr.internal.strategy.StrategyReader;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Evaluates a strategy file. */
@Command(
    name = "evaluate",
    description = "Give a strategy's exact value and NashConv, and where it loses most.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr evaluate kuhn --strategy strategy.csv",
      "  lazycfr evaluate results/leduc"
    })
final class EvaluateCommand implements Callable<Integer> {
  private static final int LONGEST_LABEL = 60;

  private static final String NEEDS_STRATEGY =
      "give a game and --strategy PATH, or a result folder alone";

  @ParentCommand RootCommand root;

  @Parameters(
      paramLabel = "GAME",
      description = RootCommand.GAME_HELP + " Without --strategy, a result folder or a run's.")
  String gameSpec = "";

  @Option(
      names = "--strategy",
      paramLabel = "PATH",
      description =
          "A result folder, or a CSV file with the columns player, infoset, action and probability.")
  @Nullable Path strategyPath;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  private record Given(
      GameForm game, Weights weights, int missingInfosets, OptionalInt onlyPlayer) {}

  /** The keys of {@code --json}. */
  record Result(
      String game,
      double value,
      List<Double> bestResponseGains,
      double nashConv,
      double exploitability,
      int missingInfosets,
      List<LargestGains.Gain> largestGains,
      List<Double> guarantees) {}

  @Override
  public Integer call() {
    Path path = strategyPath == null ? folderInPlaceOfGame() : strategyPath;
    if (strategyPath == null) {
      gameSpec = StoredStrategy.gameOf(path);
    }
    Configured<Game> chosen = root.game(gameSpec);
    Given given =
        Files.isDirectory(path)
            ? read(StoredStrategy.find(path, chosen), chosen)
            : read(path, chosen);
    OptionalDouble unit = Limits.unitOf(chosen);
    Evaluation result = Evaluator.once(given.game(), given.weights());
    List<LargestGains.Gain> largest =
        LargestGains.of(given.game(), Profile.of(given.game(), given.weights()));
    int missing = given.missingInfosets();
    if (json) {
      List<Double> gains = List.of(result.gain0(), result.gain1());
      root.console()
          .out()
          .println(
              Json.pretty(
                  new Result(
                      gameSpec.strip(),
                      result.value(),
                      gains,
                      result.nashConv(),
                      result.nashConv() / 2,
                      missing,
                      largest,
                      List.of(result.guarantee(0), result.guarantee(1)))));
    } else if (given.onlyPlayer().isPresent()) {
      int player = given.onlyPlayer().getAsInt();
      new Table()
          .row(
              "guarantee",
              Display.payoff(result.guarantee(player))
                  + " for player "
                  + player
                  + ", against a best response")
          .row(
              "against uniform play",
              Display.payoff(player == 0 ? result.value() : -result.value())
                  + " for player "
                  + player)
          .row("NashConv", "none, since player " + (1 - player) + " has no strategy here")
          .print(root.console().out(), "");
    } else {
      new Table()
          .row("value", Display.payoff(result.value()) + " for player 0")
          .row(
              "best-response gains",
              Display.payoff(result.gain0())
                  + " for player 0, "
                  + Display.payoff(result.gain1())
                  + " for player 1")
          .row(
              "NashConv",
              Display.payoff(result.nashConv())
                  + Display.share(result.nashConv(), unit)
                  + " (exploitability "
                  + Display.payoff(result.nashConv() / 2)
                  + ")")
          .row("missing infosets", Display.count(missing))
          .print(root.console().out(), "");
      print(largest);
    }
    return Main.DONE;
  }

  private Path folderInPlaceOfGame() {
    try {
      if (Files.isDirectory(Path.of(gameSpec))) {
        return Path.of(gameSpec);
      }
    } catch (InvalidPathException notAPath) {
      throw new BadInputException(NEEDS_STRATEGY, notAPath);
    }
    throw new BadInputException(NEEDS_STRATEGY);
  }

  private Given read(RunFolder run, Configured<Game> chosen) {
    if (strategyPath == null) {
      run.load().ifPresent(record -> new Provenance().requireAsIn(record, chosen));
    }
    if (!run.prefersCheckpoint()) {
      Path file = run.strategy().orElseThrow();
      root.console().say("reading " + file);
      return read(file, chosen);
    }
    root.console().say("reading " + run.checkpoint().file());
    RunSpec spec = run.load().orElseThrow().spec(root.catalog(), chosen);
    GameForm game = root.compile(gameSpec, chosen, spec.form());
    return new Given(game, StoredStrategy.restore(run, spec, game), 0, OptionalInt.empty());
  }

  private Given read(Path file, Configured<Game> chosen) {
    GameForm game = root.compile(gameSpec, chosen, Form.leanestOf(chosen.plugin()));
    StrategyReader strategy = new StrategyReader(game, file);
    if (strategy.missingInfosets() > 0) {
      root.console()
          .say(
              "warning: %s of %s infosets are missing from %s, and are taken as uniform"
                  .formatted(strategy.missingInfosets(), game.infosetCount(), file));
    }
    return new Given(game, strategy, strategy.missingInfosets(), strategy.onlyPlayer());
  }

  private void print(List<LargestGains.Gain> largest) {
    if (largest.isEmpty()) {
      return;
    }
    Table table = new Table().row("gain", "player", "infoset", "reach", "best action", "played");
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
