package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lazycfr.internal.running.TestCommands.find;
import static org.lazycfr.internal.running.TestCommands.refused;
import static org.lazycfr.internal.running.TestCommands.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.run.CurvePoint;

/** Traces, counts of work, evaluations at fixed rounds, last iterates and repeats. */
class RecordingTest {
  @TempDir Path folder;

  private final TestCommands commands = new TestCommands();

  private List<Map<String, String>> trace(String out, String settings) throws IOException {
    commands.solve(folder.resolve(out), "game=leduc " + settings);
    return rows(find(folder.resolve(out), "trace.csv"));
  }

  @Test
  void aTraceIsASampleThatTheSeedFixesAndAResumeKeeps() throws IOException {
    List<Map<String, String>> all = trace("all", "rounds=30 trace=1000000");
    List<Map<String, String>> sample = trace("sample", "rounds=30 trace=200");
    assertThat(sample)
        .hasSize(200)
        .isSubsetOf(all)
        .isNotEqualTo(trace("other", "rounds=30 trace=200 seed=2"));
    assertThat(sample.stream().filter(row -> Integer.parseInt(row.get("round")) > 15).count())
        .isBetween(70L, 130L);
    trace("resumed", "rounds=11 trace=200");
    assertThat(trace("resumed", "rounds=30 trace=200 resume=true")).isEqualTo(sample);
  }

  @Test
  void aTraceTellsHowFarEachUpdateMovedAndChangesNothing() throws IOException {
    List<Map<String, String>> rows =
        trace("out", "rounds=1 trace=10000 segmentation=threshold(reach=0.02) averaging=last");
    Map<String, Double> moved = new HashMap<>();
    rows(find(folder, "strategy.csv")).stream()
        .collect(Collectors.groupingBy(row -> row.get("player") + row.get("infoset")))
        .forEach(
            (key, actions) ->
                moved.put(
                    key,
                    actions.stream()
                        .mapToDouble(
                            row ->
                                Math.abs(
                                        Double.parseDouble(row.get("probability"))
                                            - 1.0 / actions.size())
                                    / 2)
                        .sum()));
    List<Map<String, String>> due =
        rows.stream().filter(row -> row.get("question").equals("due")).toList();
    assertThat(due).extracting(row -> row.get("answer")).contains("0", "1");
    for (Map<String, String> row : due) {
      boolean isDue = Double.parseDouble(row.get("waiting_mass")) >= 0.02;
      assertThat(row.get("answer")).isEqualTo(isDue ? "1" : "0");
      assertThat(isDue ? Double.parseDouble(row.get("moved")) : 0)
          .isCloseTo(moved.get(row.get("player") + row.get("infoset")), within(1e-12));
    }
    CurvePoint traced =
        commands.solve(folder.resolve("two"), "game=leduc rounds=50 trace=99").last();
    CurvePoint plain = commands.solve("game=leduc rounds=50").last();
    assertThat(traced.nashConv()).isEqualTo(plain.nashConv());
    assertThat(traced.nodesTouched()).isEqualTo(plain.nodesTouched());
  }

  @Test
  void whatCannotBeRecordedIsRefused() {
    refused(() -> commands.solve(folder, "game=kuhn trace=5 solver=dcfr"), "dcfr has no policy");
    refused(() -> commands.solve("game=kuhn evaluate_every=0"), "evaluate_every", "at least 1");
    refused(() -> commands.solve("game=kuhn last_iterate=true form=growing"), "end of a phase");
  }

  @ParameterizedTest
  @ValueSource(strings = {"histories", "ranges", "compact"})
  void theLastIterateStandsBesideTheAverageAtTheRoundsAsked(String form) throws IOException {
    String run = "game=holdem(oop=TT+,ip=AK,raises=) solver=dcfr rounds=25 form=" + form;
    commands.solve(folder, run + " last_iterate=true evaluate_every=10");
    List<Map<String, String>> curve = rows(folder.resolve("curves.csv"));
    assertThat(curve).extracting(row -> row.get("round")).containsExactly("10", "20", "25");
    assertThat(Double.parseDouble(curve.get(2).get("nash_conv")))
        .isEqualTo(commands.solve(run).last().nashConv());
    assertThat(Double.parseDouble(curve.get(2).get("last_nash_conv")))
        .isEqualTo(commands.solve(run + " averaging=last").last().nashConv());
    assertThat(folder.resolve("figures")).isDirectoryContaining("glob:**_last-iterate-rounds.svg");
  }

  @Test
  void repeatsTakeTurnsAndShareARow() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{games: kuhn, solvers: [dcfr, {solver: dcfr, averaging: 3, label: b}], repeats: 3}");
    String first = commands.run(suite, folder.resolve("out"));
    assertThat(first)
        .containsSubsequence("dcfr, repeat 1", "b, repeat 1", "dcfr, repeat 2", "b, repeat 3");
    assertThat(first.lines().filter(line -> line.startsWith("kuhn"))).hasSize(2);
    assertThat(rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("repeat"))
        .containsExactly("1", "1", "2", "2", "3", "3");
    assertThat(rows(folder.resolve("out/levels.csv")))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(row)
                    .containsEntry("runs", "3")
                    .containsEntry("nodes_touched_low", row.get("nodes_touched_high")));
    assertThat(folder.resolve("out/tables/levels.tex")).content().doesNotContain("$^*$");
    assertThat(commands.run(suite, folder.resolve("out"))).contains("skipping 6");
  }

  @Test
  void aSuitesPartsAddUpAndItsPlainRunsStayApart() throws IOException {
    Path out = folder.resolve("out");
    Path suite = folder.resolve("suite.yaml");
    String text = "{games: kuhn, solvers: [lazy-dcfr, mccfr], stop: {rounds: 40}, profile: %s}";
    commands.run(Files.writeString(suite, text.formatted(false)), out);
    assertThat(out.resolve("profile.csv")).doesNotExist();
    List<Map<String, String>> plain = rows(out.resolve("curves.csv"));

    commands.run(Files.writeString(suite, text.formatted(true)), out);
    List<Map<String, String>> profiled = rows(out.resolve("curves.csv"));
    assertThat(column(profiled, "nash_conv")).isEqualTo(column(plain, "nash_conv"));
    assertThat(column(profiled, "run")).doesNotContainAnyElementsOf(column(plain, "run"));
    Map<String, Long> booked = new HashMap<>();
    for (Map<String, String> row : rows(out.resolve("profile.csv"))) {
      assertThat(row.get("measure").equals("nodes_undivided"))
          .isEqualTo(row.get("solver").equals("mccfr"))
          .isEqualTo(row.get("depth").isEmpty());
      if (row.get("measure").startsWith("nodes_")) {
        booked.merge(row.get("run") + row.get("round"), Long.valueOf(row.get("value")), Long::sum);
      }
    }
    assertThat(booked)
        .isEqualTo(
            profiled.stream()
                .collect(
                    Collectors.toMap(
                        row -> row.get("run") + row.get("round"),
                        row -> Long.valueOf(row.get("nodes_touched")))));
    assertThat(out.resolve("figures/kuhn_profile-due-by-depth.svg")).isNotEmptyFile();

    commands.run(Files.writeString(suite, text.formatted(false)), out);
    assertThat(rows(out.resolve("curves.csv"))).isEqualTo(plain);
    assertThat(rows(out.resolve("profile.csv"))).isEmpty();
  }

  private static List<String> column(List<Map<String, String>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }
}
