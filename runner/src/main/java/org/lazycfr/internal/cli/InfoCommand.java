package org.lazycfr.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lazycfr.internal.form.Evaluator;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.Heap;
import org.lazycfr.internal.form.Weights;
import org.lazycfr.internal.plugin.Spec;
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

  @Override
  public Integer call() {
    RunSpec spec = RunSpec.fromSettings(root.catalog(), Map.of("game", gameSpec));
    GameForm game = root.compile(gameSpec, spec.game(), spec.form());
    GameShape shape = game.shape();
    List<Long> infosets = List.of((long) game.infosetCount(0), (long) game.infosetCount(1));
    double nashConv = Evaluator.once(game, Weights.UNIFORM).nashConv();
    long bytes = game.bytes() + new Engine().estimateBytes(spec, game);
    if (json) {
      Map<String, Object> info = new LinkedHashMap<>();
      info.put("game", gameSpec.strip());
      info.put("histories", shape.histories());
      info.put("terminals", shape.terminals());
      info.put("infosets", infosets);
      info.put("sequences", shape.sequences());
      info.put("depth", shape.depth());
      info.put("max_actions", shape.maxActions());
      info.put("xi", shape.xi());
      info.put("uniform_nash_conv", nashConv);
      info.put("estimated_bytes", bytes);
      info.put("form", Spec.format(spec.form()));
      info.putAll(shape.ofForm());
      root.console().out().println(Json.pretty(info));
      return Main.DONE;
    }
    Table table =
        new Table()
            .row("game", spec.game().fullSpec().toString())
            .row(
                "histories",
                Display.count(shape.histories())
                    + ", of which "
                    + Display.count(shape.terminals())
                    + " are terminal");
    shape
        .ofForm()
        .forEach(
            (key, value) ->
                table.row(
                    key.replace('_', ' '),
                    value instanceof List<?> pair ? both(pair) : count(value)));
    table
        .row("infosets", both(infosets))
        .row("sequences", both(shape.sequences()))
        .row("depth", shape.depth() + " moves")
        .row("most actions", Display.count(shape.maxActions()))
        .row("xi", both(shape.xi()))
        .row(
            "uniform NashConv",
            Display.payoff(nashConv) + Display.share(nashConv, spec.payoffUnit()))
        .row(
            "memory",
            "about " + Heap.describe((double) bytes) + " with " + SolverSetup.DEFAULT_SOLVER)
        .print(root.console().out(), "");
    return Main.DONE;
  }

  private static String both(List<?> counts) {
    return count(counts.get(0)) + " for player 0, " + count(counts.get(1)) + " for player 1";
  }

  private static String count(Object number) {
    return Display.count(((Number) number).longValue());
  }
}
