package org.lazycfr.internal.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.LegalActions;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.PreparedRun;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Describes a game. */
@Command(
    name = "info",
    description = "Show a game's size and betting lines, and the memory that solving it takes.",
    footerHeading = RootCommand.EXAMPLES,
    footer = "  lazycfr info leduc-10 --json")
final class InfoCommand implements Callable<Integer> {
  private static final int LINES_SHOWN = 40;

  /** So many take a few seconds to compile. */
  private static final double MOST_HISTORIES_COUNTED = 1e7;

  private final Map<String, String> settings = new LinkedHashMap<>();

  @ParentCommand RootCommand root;

  @Parameters(paramLabel = "GAME", description = RootCommand.GAME_HELP)
  String gameSpec = "";

  @Option(names = "--solver", paramLabel = "S", description = "Give the memory of this solver.")
  void solver(String spec) {
    settings.put("solver", spec);
  }

  @Option(names = "--form", paramLabel = "F", description = "Give the memory of this form.")
  void form(String form) {
    settings.put("form", form);
  }

  @Mixin LockOption lock = new LockOption();

  @Option(
      names = "--all-lines",
      description = "Show all of a range game's betting lines, and not only the first.")
  boolean allLines;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    settings.put("game", gameSpec);
    RunSpec spec =
        RunRequest.parse(settings).spec(root.installation().catalog()).withLocks(lock.locks());
    if (!json
        && settings.size() == 1
        && spec.locks().isEmpty()
        && BuildLimit.mayGrow(spec)
        && BuildLimit.buildsMoreThan(spec, MOST_HISTORIES_COUNTED)) {
      return estimate(
          spec,
          root.games().compile(gameSpec, spec.game(), Locks.NONE, Forms.GROWING),
          "builds it, unless its infosets prove too many for this heap. --form histories gives exact counts");
    }
    PreparedRun prepared = root.games().prepare(gameSpec, spec, 1);
    prepared.begun().ifPresent(Run::close);
    if (!prepared.game().isBuilt()) {
      return estimate(prepared.spec(), prepared.game(), prepared.reason());
    }
    return describe(prepared.spec(), prepared.game(), prepared.reason());
  }

  private int describe(RunSpec spec, GameForm game, String reason) {
    GameShape shape = game.shape();
    List<LegalActions> lines = shape.lines();
    List<LegalActions> shown = allLines ? lines : lines.stream().limit(LINES_SHOWN).toList();
    double nashConv = game.profiles().uniform().evaluate().nashConv();
    long bytes = game.bytes() + new Engine().estimateBytes(spec, game);
    if (json) {
      Map<String, Object> info = new LinkedHashMap<>();
      info.put("game", gameSpec.strip());
      info.put("histories", shape.histories());
      info.put("terminals", shape.terminals());
      info.put("infosets", shape.infosets());
      info.put("sequences", shape.sequences());
      info.put("depth", shape.depth());
      info.put("max_actions", shape.maxActions());
      info.put("xi", shape.xi());
      info.put("uniform_nash_conv", nashConv);
      info.put("estimated_bytes", bytes);
      info.put("form", spec.form().name());
      info.put("solver", spec.method().shortSpec().toString());
      info.put("choice", reason);
      if (game.lockedInfosets() > 0) {
        info.put("locked_infosets", game.lockedInfosets());
      }
      info.putAll(shape.ofForm());
      if (!lines.isEmpty()) {
        info.put("lines", shown);
        info.put("lines_left_out", lines.size() - shown.size());
      }
      root.console().out().println(Json.pretty(info));
      return Main.DONE;
    }
    TextTable table = firstRows(spec, shape);
    table
        .row("infosets", both(shape.infosets()))
        .row("sequences", both(shape.sequences()))
        .row("depth", shape.depth() + " moves")
        .row("most actions", Display.count(shape.maxActions()))
        .row("xi", both(shape.xi()))
        .row(
            "uniform NashConv",
            Display.payoff(nashConv) + Display.share(nashConv, spec.payoffUnit()))
        .row(
            "memory",
            "about "
                + HeapGuard.describe((double) bytes)
                + " with "
                + spec.method().shortSpec()
                + spec.form().qualifier());
    SolveSummary.addLocks(table, game);
    if (!reason.isEmpty()) {
      table.row("auto", reason);
    }
    table.print(root.console().out(), "");
    printLines(shown, lines.size() - shown.size());
    return Main.DONE;
  }

  /** Describes a game by a sample. */
  private int estimate(RunSpec spec, GameForm game, String reason) {
    GameShape shape = game.shape();
    if (json) {
      Map<String, Object> info = new LinkedHashMap<>();
      info.put("game", gameSpec.strip());
      info.put("estimated", true);
      info.put("histories", shape.histories());
      info.put("terminals", shape.terminals());
      info.put("depth", shape.depth());
      info.put("max_actions", shape.maxActions());
      info.put("form", spec.form().name());
      info.put("solver", spec.method().shortSpec().toString());
      info.put("choice", reason);
      root.console().out().println(Json.pretty(info));
      return Main.DONE;
    }
    TextTable table =
        new TextTable()
            .row("game", spec.game().fullSpec().toString())
            .row("size", game.describeSize())
            .row("depth", shape.depth() + " moves or more")
            .row("most actions", Display.count(shape.maxActions()) + " or more");
    if (!reason.isEmpty()) {
      table.row("auto", reason);
    }
    table.print(root.console().out(), "");
    return Main.DONE;
  }

  private static TextTable firstRows(RunSpec spec, GameShape shape) {
    TextTable table =
        new TextTable()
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
    return table;
  }

  private void printLines(List<LegalActions> lines, int leftOut) {
    if (lines.isEmpty()) {
      return;
    }
    TextTable table = new TextTable().row("after", "player", "actions");
    lines.forEach(
        line ->
            table.row(
                line.after().isEmpty() ? "(the start)" : String.join(" > ", line.after()),
                Integer.toString(line.player()),
                String.join(", ", line.actions())));
    PrintWriter out = root.console().out();
    out.println("\nBetting lines, with one card for each deal:");
    table.print(out, "  ");
    if (leftOut > 0) {
      out.println("  and " + Display.count(leftOut) + " more, which --all-lines shows");
    }
  }

  private static String both(List<?> counts) {
    return count(counts.get(0)) + " for player 0, " + count(counts.get(1)) + " for player 1";
  }

  private static String count(Object number) {
    return Display.count(((Number) number).longValue());
  }
}
