package org.lazycfr.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.Labels;
import org.lazycfr.internal.evaluate.Profile;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.run.Point;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.Table;

/** Prints the result of {@code solve}. */
record SolveSummary(PrintWriter out, RunRecord record) {
  private static final int MOST_INFOSETS_SHOWN = 30;

  void printJson() {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("game", record.game());
    result.put("solver", record.solver());
    result.put("settings", record.settings());
    result.putAll(record.measures());
    if (!record.last().diagnostics().isEmpty()) {
      result.put("diagnostics", record.last().diagnostics());
    }
    out.println(Json.pretty(result));
  }

  void print(FlatGame game, Supplier<Profile> strategy) {
    Point last = record.last();
    Table table =
        new Table()
            .row("game", record.game())
            .row("solver", record.solver() + ": " + method())
            .row(
                "NashConv",
                Display.number(last.nashConv())
                    + " (exploitability "
                    + Display.number(last.nashConv() / 2)
                    + ")")
            .row("value", Display.payoff(last.value()) + " for player 0")
            .row(
                "rounds",
                Display.count(last.round())
                    + " (stopped by: "
                    + record.stopReason().replace('_', ' ')
                    + ")")
            .row(
                "work",
                Display.number((double) last.nodesTouched())
                    + " nodes touched, "
                    + Display.number((double) last.infosetUpdates())
                    + " infoset updates")
            .row(
                "time",
                "%s solving, %s compiling, %s evaluating"
                    .formatted(
                        Display.seconds(last.solveSeconds()),
                        Display.seconds(record.compileSeconds()),
                        Display.seconds(record.evalSeconds())));
    last.diagnostics().forEach((name, value) -> table.row(name, Display.number(value)));
    table.print(out, "");
    int infosets = game.infosets(0).size() + game.infosets(1).size();
    if (infosets > 0 && infosets <= MOST_INFOSETS_SHOWN) {
      out.println();
      printStrategy(game, strategy.get());
    }
  }

  private String method() {
    Map<String, Object> settings = record.settings();
    return Stream.of("minimizer", "segmentation", "updates")
            .flatMap(key -> Stream.ofNullable(settings.get(key)))
            .map(Object::toString)
            .collect(Collectors.joining(", "))
        + ", averaging "
        + Spec.format(settings.getOrDefault("averaging", ""));
  }

  private void printStrategy(FlatGame game, Profile profile) {
    Table table = new Table().row("player", "infoset", "strategy");
    for (int player = 0; player < 2; player++) {
      List<Labels.Labelled> infosets = new ArrayList<>();
      Labels.forEach(game, player, infosets::add);
      infosets.sort(Comparator.comparing(Labels.Labelled::key));
      for (Labels.Labelled infoset : infosets) {
        List<String> cells = new ArrayList<>(List.of(Integer.toString(player), infoset.key()));
        for (int action = 0; action < infoset.actions().size(); action++) {
          double probability = profile.probability(player, infoset.infoset(), action);
          cells.add(
              String.format(Locale.ROOT, "%.3f %s", probability, infoset.actions().get(action)));
        }
        table.row(cells.toArray(new String[0]));
      }
    }
    table.print(out, "");
  }
}
