package org.lazycfr.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.Verdict;
import org.lazycfr.internal.match.Match;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.strategy.LargestGains;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.TextTable;

/**
 * Prints what {@code evaluate} has found.
 *
 * @param swapped the verdict on the other seating of two strategies
 */
record VerdictPrinter(
    Match match,
    StrategyProfile profile,
    Verdict verdict,
    Optional<Verdict> swapped,
    PrintWriter out) {
  private static final int LONGEST_LABEL = 60;

  void printJson() {
    Evaluation result = verdict.evaluation();
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("game", match.spec());
    keys.put("value", result.value());
    keys.put("value_error", verdict.valueError());
    if (verdict.isCutShort()) {
      keys.put("stop_reason", "max_time");
      keys.put(match.hasNashConv() ? "nash_conv_at_least" : "guarantee_at_most", bound());
      keys.put("confidence", verdict.confidence());
    } else if (match.hasNashConv()) {
      keys.put("best_response_gains", List.of(result.gain0(), result.gain1()));
      keys.put("nash_conv", result.nashConv());
      keys.put("exploitability", result.nashConv() / 2);
      Display.inMbb(result.nashConv(), Limits.bigBlindOf(match.chosen()))
          .ifPresent(mbb -> keys.put("nash_conv_mbb", mbb));
      match.missingInfosets().ifPresent(count -> keys.put("missing_infosets", count));
      keys.put("largest_gains", largestGains());
    }
    keys.put(
        "guarantees",
        DoubleStream.of(verdict.guarantee(0), verdict.guarantee(1))
            .<@Nullable Double>mapToObj(each -> Double.isNaN(each) ? null : each)
            .toList());
    swapped.ifPresent(
        other -> {
          keys.put("swapped_value", other.evaluation().value());
          keys.put("mean_value", meanOfFirst(other));
        });
    if (match.game().lockedInfosets() > 0) {
      keys.put("locked_infosets", match.game().lockedInfosets());
    }
    keys.put("estimates", estimates().stream().filter(keys::containsKey).toList());
    out.println(Json.pretty(keys));
  }

  void printText() {
    boolean isOnBoth = !match.isCrossPlay() && match.onlyPlayer().isEmpty();
    TextTable table = isOnBoth ? bothSeats() : match.isCrossPlay() ? crossPlay() : oneSeat();
    SolveSummary.addLocks(table, match.game());
    table.print(out, "");
    if (isOnBoth) {
      print(largestGains());
    }
  }

  private List<String> estimates() {
    List<String> keys = new ArrayList<>();
    if (verdict.isEstimate()) {
      keys.addAll(List.of("value", "best_response_gains"));
    }
    if (swapped.filter(Verdict::isEstimate).isPresent()) {
      keys.add("swapped_value");
    }
    if (!keys.isEmpty()) {
      keys.add("mean_value");
    }
    return keys;
  }

  /** Finding them takes the same walk as an exact value. */
  private List<LargestGains.Gain> largestGains() {
    return verdict.isEstimate() ? List.of() : LargestGains.of(match.game(), profile);
  }

  private double meanOfFirst(Verdict other) {
    return (verdict.evaluation().value() - other.evaluation().value()) / 2;
  }

  /**
   * What is known after the time limit: a least NashConv, or the only player's greatest guarantee.
   */
  private double bound() {
    return match.hasNashConv()
        ? verdict.nashConvAtLeast()
        : verdict.guaranteeAtMost(match.onlyPlayer().orElseThrow());
  }

  private TextTable crossPlay() {
    String first = Display.oneLine(match.seat(0).name());
    String second = Display.oneLine(match.seat(1).name());
    TextTable table =
        new TextTable()
            .row(
                "value",
                "%s for %s as player 0, against %s".formatted(valueFor(0, verdict), first, second));
    swapped.ifPresent(
        other ->
            table
                .row("other seating", "%s for %s as player 1".formatted(valueFor(1, other), first))
                .row(
                    "mean",
                    payoff(meanOfFirst(other), (verdict.valueError() + other.valueError()) / 2)
                        + " for "
                        + first));
    return table;
  }

  private TextTable oneSeat() {
    int player = match.onlyPlayer().orElseThrow();
    String seat = " for player " + player;
    return new TextTable()
        .row(
            "guarantee",
            verdict.isCutShort()
                ? "at most " + match.payoff(bound()) + seat + certainty()
                : match.payoff(verdict.guarantee(player)) + seat + ", against a best response")
        .row("against uniform play", valueFor(player, verdict) + seat)
        .row("NashConv", "none, since player " + (1 - player) + " has no strategy here");
  }

  private TextTable bothSeats() {
    Evaluation result = verdict.evaluation();
    TextTable table = new TextTable().row("value", valueFor(0, verdict) + " for player 0");
    if (verdict.isCutShort()) {
      return table.row("NashConv", "at least " + match.payoff(bound()) + certainty());
    }
    table.row(
        "best-response gains",
        byPlayer(
            payoff(result.gain0(), verdict.valueError()),
            payoff(result.gain1(), verdict.valueError())));
    if (verdict.isEstimate()) {
      table.row(
          "guarantees",
          byPlayer(match.payoff(verdict.guarantee(0)), match.payoff(verdict.guarantee(1))));
    }
    return table
        .row(
            "NashConv",
            match.payoff(result.nashConv())
                + Display.share(result.nashConv(), Limits.unitOf(match.chosen()))
                + Display.mbb(result.nashConv(), Limits.bigBlindOf(match.chosen()))
                + " (exploitability "
                + match.payoff(result.nashConv() / 2)
                + ")")
        .row("missing infosets", match.missingInfosets().map(Display::count).orElse("not counted"));
  }

  private static String byPlayer(String first, String second) {
    return first + " for player 0, " + second + " for player 1";
  }

  private String certainty() {
    return (verdict.confidence() < 1 ? ", with 95% confidence" : ", for sure")
        + " (--max-time ended the best responses)";
  }

  private String valueFor(int player, Verdict seating) {
    return payoff((player == 0 ? 1 : -1) * seating.evaluation().value(), seating.valueError());
  }

  /** An estimate has its standard error, and only the digits that mean something. */
  private String payoff(double payoff, double error) {
    if (error == 0) {
      return match.payoff(payoff);
    }
    String decimals = "%." + Math.max(0, 1 - (int) Math.floor(Math.log10(error))) + "f";
    return String.format(
        Locale.ROOT, "an estimated " + decimals + " +/- " + decimals, payoff, error);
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
    out.println();
    out.println("A best response gains most at:");
    table.print(out, "  ");
  }
}
