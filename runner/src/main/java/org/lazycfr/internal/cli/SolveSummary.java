package org.lazycfr.internal.cli;

import com.google.common.collect.Maps;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.UnsolvedPlay;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.profile.WorkMeasures;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.TextTable;

/** Prints the result of {@code solve}. */
record SolveSummary(PrintWriter out, Form form, RunRecord record) {
  private static final int MOST_INFOSETS_SHOWN = 30;
  private static final int MOST_ACTIONS_SHOWN = 12;
  private static final int LONGEST_LABEL = 60;
  private static final List<String> COUNTS = List.of("phases", "restricted_histories");

  /**
   * The default has always had a policy among its keys, so an eager choice reports the one that it
   * amounts to.
   */
  void printJson(GameForm game, boolean isDefault) {
    Map<String, Object> settings = new LinkedHashMap<>(record.settings());
    if (isDefault) {
      settings.putIfAbsent("segmentation", "always");
    }
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    result.put("game", record.game());
    result.put("solver", record.solver());
    result.put("settings", settings);
    result.putAll(record.measures());
    result.put("form", form.name());
    if (!record.exactValue().isEmpty()) {
      result.put("exact_value", record.exactValue());
      result.put("exact_notes", record.notes());
    }
    if (record.curve().isEmpty()) {
      result.put("nash_conv", null);
      result.put("stop_reason", record.stopReason());
      out.println(Json.pretty(result));
      return;
    }
    Map<String, Double> further = record.last().further();
    valueBounds(record.last()).ifPresent(bounds -> result.put("value_bounds", bounds));
    Maps.filterKeys(further, COUNTS::contains)
        .forEach((key, count) -> result.put(key, count.longValue()));
    result.putAll(Maps.filterKeys(further, RecordingPlan.LAST_NASH_CONV::equals));
    record.nashConvShare().ifPresent(share -> result.put("nash_conv_share", share));
    record.nashConvMbb().ifPresent(mbb -> result.put("nash_conv_mbb", mbb));
    if (game.lockedInfosets() > 0) {
      result.put("locked_infosets", game.lockedInfosets());
    }
    if (!record.last().diagnostics().isEmpty()) {
      result.put("diagnostics", record.last().diagnostics());
    }
    if (!record.counters().isEmpty()) {
      result.put("counters", record.counters());
    }
    if (!record.last().profile().isEmpty()) {
      result.put("profile", record.last().profile());
    }
    out.println(Json.pretty(result));
  }

  void print(GameForm game, Supplier<StrategyProfile> strategy) {
    if (record.curve().isEmpty()) {
      return;
    }
    CurvePoint last = record.last();
    TextTable table =
        new TextTable()
            .row("game", record.game())
            .row("solver", record.solver() + ": " + method())
            .row(
                "NashConv",
                Display.number(last.nashConv())
                    + Display.share(last.nashConv(), record.payoffUnit())
                    + Display.mbb(last.nashConv(), record.bigBlind())
                    + " (exploitability "
                    + Display.number(last.nashConv() / 2)
                    + ")")
            .row("value", Display.payoff(last.roundedValue(), game.resolution()) + " for player 0")
            .row(
                "rounds",
                Display.count(last.round())
                    + " (stopped by: "
                    + record.stopReason().replace('_', ' ')
                    + ")")
            .row(
                "work",
                Display.number((double) last.nodesTouched())
                    + " nodes touched"
                    + form.qualifier()
                    + ", "
                    + Display.number((double) last.infosetUpdates())
                    + " infoset updates")
            .row(
                "time",
                "%s solving, %s compiling, %s evaluating"
                    .formatted(
                        Display.seconds(last.solveSeconds()),
                        Display.seconds(record.compileSeconds()),
                        Display.seconds(record.evalSeconds())));
    valueBounds(last)
        .ifPresent(
            bounds ->
                table.row(
                    "game's value",
                    "from "
                        + Display.payoff(bounds.get(0))
                        + " to "
                        + Display.payoff(bounds.get(1))));
    Maps.filterKeys(last.further(), COUNTS::contains)
        .forEach(
            (key, count) -> table.row(key.replace('_', ' '), Display.count(count.longValue())));
    Optional.ofNullable(last.further().get(RecordingPlan.LAST_NASH_CONV))
        .ifPresent(nashConv -> table.row("last iterate", "NashConv " + Display.number(nashConv)));
    if (!record.exactValue().isEmpty()) {
      table.row("exact value", record.exactValue());
    }
    addLocks(table, game);
    last.diagnostics().forEach((name, value) -> table.row(name, Display.number(value)));
    addProfile(table, last);
    last.counters().forEach((name, total) -> table.row(name, Display.count(total)));
    table.print(out, "");
    long infosets = game.infosetCount();
    if (infosets > 0 && infosets <= MOST_INFOSETS_SHOWN) {
      out.println();
      printStrategy(strategy.get());
    }
  }

  private static Optional<List<Double>> valueBounds(CurvePoint point) {
    return Optional.of(
            Stream.of("value_low", "value_high")
                .flatMap(key -> Stream.ofNullable(point.further().get(key)))
                .toList())
        .filter(bounds -> !bounds.isEmpty());
  }

  static void addLocks(TextTable table, GameForm game) {
    if (game.lockedInfosets() > 0) {
      table.row(
          "locked",
          Display.plural(game.lockedInfosets(), "infoset")
              + ", which no best response may change: NashConv is the locked game's");
    }
  }

  private static void addProfile(TextTable table, CurvePoint point) {
    Map<String, Long> totals =
        Maps.transformValues(
            point.profile(), byDepth -> byDepth.stream().mapToLong(count -> count).sum());
    WorkMeasures.under(WorkMeasures.NODES, totals)
        .forEach(
            (part, nodes) ->
                table.row(part.replace('_', ' '), shareOf(nodes, point.nodesTouched()) + " nodes"));
    WorkMeasures.under(WorkMeasures.ASKED, totals)
        .forEach(
            (question, asked) ->
                table.row(
                    question,
                    "yes to "
                        + shareOf(totals.getOrDefault(WorkMeasures.YES + question, 0L), asked)
                        + " questions"));
  }

  private static String shareOf(long part, long whole) {
    return String.format(
        Locale.ROOT, "%.1f%% of %s", 100.0 * part / Math.max(1, whole), Display.count(whole));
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

  /** In the game's order, and then how many are left out. */
  private static List<String> likeliestActions(InfosetValues appraised) {
    LabelledInfoset infoset = appraised.infoset();
    ToDoubleFunction<Integer> probability = action -> appraised.probabilities()[action];
    int more = infoset.actions().size() - MOST_ACTIONS_SHOWN;
    Stream<String> shown =
        IntStream.range(0, infoset.actions().size())
            .boxed()
            .sorted(Comparator.comparingDouble(probability).reversed())
            .limit(MOST_ACTIONS_SHOWN)
            .sorted()
            .map(
                action ->
                    String.format(
                        Locale.ROOT,
                        "%.3f %s",
                        probability.applyAsDouble(action),
                        Display.shorten(infoset.actions().get(action), LONGEST_LABEL)));
    return Stream.concat(
            shown, more > 0 ? Stream.of("and " + Display.count(more) + " more") : Stream.empty())
        .toList();
  }

  private void printStrategy(StrategyProfile profile) {
    TextTable table = new TextTable().row("player", "infoset", "strategy");
    UnsolvedPlay unsolved = profile.unsolved();
    for (int player = 0; player < 2; player++) {
      List<InfosetValues> infosets = new ArrayList<>();
      profile.appraise(player, Continuation.PROFILE, StrategyProfile.ALL_STREETS, infosets::add);
      infosets.sort(Comparator.comparing(each -> each.infoset().key()));
      for (InfosetValues each : infosets) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    Integer.toString(player),
                    Display.shorten(each.infoset().key(), LONGEST_LABEL)));
        cells.addAll(
            unsolved.has(each) ? List.of("never reached, and not solved") : likeliestActions(each));
        table.row(cells.toArray(new String[0]));
      }
    }
    table.print(out, "");
  }
}
