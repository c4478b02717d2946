package org.lazycfr.internal.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.Heap;
import org.lazycfr.internal.evaluate.Evaluator;
import org.lazycfr.internal.evaluate.Weights;
import org.lazycfr.internal.evaluate.Xi;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolverSetup;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Describes a game. */
@Command(
    name = "info",
    description = "Show a game's size, and the memory that solving it takes.",
    footerHeading = RootCommand.EXAMPLES,
    footer = "  lazycfr info leduc-10 --json")
final class InfoCommand implements Callable<Integer> {
  @ParentCommand RootCommand root;

  @Parameters(paramLabel = "GAME", description = RootCommand.GAME_HELP)
  String gameSpec = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** The keys of {@code --json}. Lists have an entry for each player. */
  record Info(
      String game,
      int histories,
      int terminals,
      List<Long> infosets,
      List<Long> sequences,
      int depth,
      int maxActions,
      List<Long> xi,
      double uniformNashConv,
      long estimatedBytes) {}

  @Override
  public Integer call() {
    RunSpec spec = RunSpec.fromSettings(root.catalog(), Map.of("game", gameSpec));
    FlatGame game = root.compile(gameSpec, spec.game());
    Info info =
        new Info(
            gameSpec.strip(),
            game.histories().size(),
            game.histories().terminals(),
            perPlayer(game, InfosetTree::size),
            perPlayer(game, InfosetTree::sequences),
            game.histories().depth(),
            Math.max(game.infosets(0).maxActions(), game.infosets(1).maxActions()),
            perPlayer(game, Xi::of),
            Evaluator.once(game, Weights.UNIFORM).nashConv(),
            game.bytes() + new Engine().estimateBytes(spec, game));
    if (json) {
      root.console().out().println(Json.pretty(info));
      return Main.DONE;
    }
    new Table()
        .row("game", spec.game().fullSpec().toString())
        .row(
            "histories",
            Display.count(info.histories())
                + ", of which "
                + Display.count(info.terminals())
                + " are terminal")
        .row("infosets", both(info.infosets()))
        .row("sequences", both(info.sequences()))
        .row("depth", info.depth() + " moves")
        .row("most actions", Display.count(info.maxActions()))
        .row("xi", both(info.xi()))
        .row("uniform NashConv", Display.payoff(info.uniformNashConv()))
        .row(
            "memory",
            "about "
                + Heap.describe((double) info.estimatedBytes())
                + " with "
                + SolverSetup.DEFAULT_SOLVER)
        .print(root.console().out(), "");
    return Main.DONE;
  }

  private static List<Long> perPlayer(FlatGame game, ToLongFunction<InfosetTree> measure) {
    return List.of(measure.applyAsLong(game.infosets(0)), measure.applyAsLong(game.infosets(1)));
  }

  private static String both(List<Long> counts) {
    return Display.count(counts.get(0))
        + " for player 0, "
        + Display.count(counts.get(1))
        + " for player 1";
  }
}
