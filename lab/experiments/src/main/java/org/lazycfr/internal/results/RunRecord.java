package org.lazycfr.internal.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.RunOutcome;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;

/**
 * What run.json holds.
 *
 * @param status done, interrupted, failed or pending
 * @param error why the run failed, or which of its files could not be written, or empty
 * @param infosets the game's, or 0 if the run does not know them
 * @param exactValue the proved value as a fraction, or empty
 * @param notes what its proof rests on, or why an exact run has none
 */
public record RunRecord(
    int format,
    String game,
    String solver,
    String status,
    String error,
    Map<String, Object> settings,
    Map<String, Object> environment,
    String stopReason,
    double compileSeconds,
    double evalSeconds,
    long infosets,
    List<CurvePoint> curve,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String exactValue,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> notes) {

  public static final int VERSION = 1;
  public static final String DONE = "done";
  public static final String PENDING = "pending";
  public static final String FAILED = "failed";
  public static final String INTERRUPTED = "interrupted";

  /** The setting that is there if the strategy's file was limited to so many streets. */
  static final String STREETS = "streets";

  /** The setting that is there if the run is one of several that are timed. */
  public static final String REPEAT = "repeat";

  private static final String BIG_BLIND = "big_blind";

  /** The keys of {@link #measures}. */
  static final List<String> MEASURES =
      List.of(
          "rounds",
          "nodes_touched",
          "infoset_updates",
          "nash_conv",
          "exploitability",
          "value",
          "compile_seconds",
          "solve_seconds",
          "eval_seconds",
          "stop_reason");

  public static RunRecord of(Task task, Map<String, Object> environment, RunOutcome outcome) {
    return new RunRecord(
        VERSION,
        task.game(),
        solverOf(task),
        outcome.reason() == Ending.INTERRUPTED ? INTERRUPTED : DONE,
        "",
        settingsOf(task),
        environment,
        Spec.format(outcome.reason()),
        outcome.compileSeconds(),
        outcome.evalSeconds(),
        outcome.infosets(),
        outcome.curve().stream().filter(CurvePoint::hasNashConv).toList(),
        outcome.exactValue(),
        outcome.notes());
  }

  public static RunRecord failed(Task task, String error) {
    return withoutResult(task, FAILED, error);
  }

  public static RunRecord pending(Task task) {
    return withoutResult(task, PENDING, "");
  }

  /** Reads a record's JSON, which leaves out what only an exact run has. */
  public static RunRecord parse(String json) {
    ObjectNode stored = Json.parse(json, ObjectNode.class);
    fillIn(stored);
    return Json.parse(stored.toString(), RunRecord.class);
  }

  /** Adds what a run that is not exact, or an earlier release's file, lacks. */
  static void fillIn(ObjectNode stored) {
    stored.putIfAbsent("exact_value", stored.textNode(""));
    stored.putIfAbsent("notes", stored.arrayNode());
    stored.putIfAbsent("infosets", stored.numberNode(0));
    for (JsonNode point : stored.path("curve")) {
      if (point instanceof ObjectNode object) {
        object.putIfAbsent("counters", object.objectNode());
        object.putIfAbsent("profile", object.objectNode());
        object.putIfAbsent("further", object.objectNode());
      }
    }
  }

  public RunRecord withError(String message) {
    return new RunRecord(
        format,
        game,
        solver,
        status,
        message,
        settings,
        environment,
        stopReason,
        compileSeconds,
        evalSeconds,
        infosets,
        curve,
        exactValue,
        notes);
  }

  /** The amount that the game's payoffs are measured in, if it declares one. */
  public OptionalDouble payoffUnit() {
    return settings.get("payoff_unit") instanceof Number unit
        ? OptionalDouble.of(unit.doubleValue())
        : OptionalDouble.empty();
  }

  /** The version of lazycfr that finished the run, or empty. */
  public String release() {
    return String.valueOf(environment.getOrDefault("lazycfr", ""));
  }

  /** The SHA-256 of each of the {@code input_files} or {@code plugin_jars}, by name. */
  Map<String, String> checksums(String kind) {
    Map<String, String> checksums = new LinkedHashMap<>();
    if (environment.get(kind) instanceof Map<?, ?> files) {
      files.forEach(
          (name, checksum) ->
              checksums.put(String.valueOf(name), String.valueOf(checksum).replace("sha256:", "")));
    }
    return checksums;
  }

  /** The last NashConv as a share of the game's payoff unit. */
  public OptionalDouble nashConvShare() {
    return payoffUnit().stream()
        .filter(unit -> !curve.isEmpty())
        .map(unit -> last().nashConv() / unit)
        .findAny();
  }

  public OptionalDouble bigBlind() {
    return settings.get(BIG_BLIND) instanceof Number blind
        ? OptionalDouble.of(blind.doubleValue())
        : OptionalDouble.empty();
  }

  /** The last NashConv in thousandths of the big blind. */
  public OptionalDouble nashConvMbb() {
    return curve.isEmpty() ? OptionalDouble.empty() : Display.inMbb(last().nashConv(), bigBlind());
  }

  /** The last totals of the plugins' counters. */
  public Map<String, Long> counters() {
    return curve.isEmpty() ? Map.of() : last().counters();
  }

  /** The scalar results, by the keys of {@code solve --json}. Empty if the run has none. */
  public Map<String, Object> measures() {
    Map<String, Object> measures = new LinkedHashMap<>();
    if (!curve.isEmpty()) {
      CurvePoint last = last();
      List<Object> values =
          List.of(
              last.round(),
              last.nodesTouched(),
              last.infosetUpdates(),
              last.nashConv(),
              last.nashConv() / 2,
              last.value(),
              compileSeconds,
              last.solveSeconds(),
              evalSeconds,
              stopReason);
      for (int i = 0; i < values.size(); i++) {
        measures.put(MEASURES.get(i), values.get(i));
      }
    }
    return measures;
  }

  /** The run's spec, with the plugins that are installed now, and its files where they are now. */
  public RunSpec spec(Catalog catalog, Configured<Game> sameGame, UnaryOperator<Path> files) {
    Map<String, String> texts = new LinkedHashMap<>(Maps.transformValues(settings, Spec::format));
    texts.keySet().removeAll(List.of("threads", "payoff_unit", BIG_BLIND, STREETS, REPEAT));
    texts.put("game", sameGame.fullSpec().toString());
    return RunSpec.fromSettings(catalog, texts).withFiles(files);
  }

  /** What a user must know of how a run in growing form ended, if anything. */
  public Optional<String> caveat() {
    if (stopReason.equals(Spec.format(Ending.MEMORY))) {
      return Optional.of(
          "the restricted game outgrew the heap of %s, so the run ended with the best strategies so far. Raise the heap with %sSIZE."
              .formatted(HeapGuard.describe((double) HeapGuard.capacity()), HeapGuard.SETTING));
    }
    return curve.isEmpty()
        ? Optional.of(
            "there is no NashConv and no strategy yet: the run stopped before its first best responses had ended")
        : Optional.empty();
  }

  /** The outcome, of a run that is done or was interrupted. */
  public RunOutcome outcome() {
    return new RunOutcome(
        curve,
        compileSeconds,
        evalSeconds,
        Ending.valueOf(stopReason.toUpperCase(Locale.ROOT)),
        infosets,
        exactValue,
        notes);
  }

  /** Whether linear programs may have improved on the strategies that the checkpoint holds. */
  public boolean isPastCheckpoint() {
    return settings.containsKey("exact");
  }

  public CurvePoint last() {
    return curve.get(curve.size() - 1);
  }

  private static RunRecord withoutResult(Task task, String status, String error) {
    return new RunRecord(
        VERSION,
        task.game(),
        solverOf(task),
        status,
        error,
        settingsOf(task),
        Map.of(),
        "",
        0,
        0,
        0,
        List.of(),
        "",
        List.of());
  }

  private static String solverOf(Task task) {
    return task.spec().method().shortSpec().toString();
  }

  private static Map<String, Object> settingsOf(Task task) {
    Map<String, Object> settings = task.spec().settings();
    settings.put("threads", task.threads());
    if (task.streets() != StrategyProfile.ALL_STREETS && task.streets() > 0) {
      settings.put(STREETS, task.streets());
    }
    if (task.repeat() > 0) {
      settings.put(REPEAT, task.repeat());
    }
    task.payoffUnit().ifPresent(unit -> settings.put("payoff_unit", unit));
    task.bigBlind().ifPresent(blind -> settings.put(BIG_BLIND, blind));
    return settings;
  }
}
