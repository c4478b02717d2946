package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteReader;

class SuiteRunTest {
  @TempDir Path folder;
  private final TestCommands commands = new TestCommands();

  private String run(String suite, String out) throws IOException {
    return commands.run(write(suite), folder.resolve(out));
  }

  private Path write(String suite) throws IOException {
    return Files.writeString(folder.resolve("s.yaml"), suite);
  }

  private List<Map<String, String>> withoutTimes(String file) throws IOException {
    List<Map<String, String>> rows = TestCommands.rows(folder.resolve(file));
    rows.forEach(row -> row.keySet().removeIf(column -> column.endsWith("_seconds")));
    return rows;
  }

  @Test
  void neitherJobsNorTheLocaleChangeAFigure() throws IOException {
    String suite =
        "{games: [kuhn, leduc], solvers: [dcfr, lazy-dcfr, mccfr], seeds: [1, 2], stop: {rounds: 200}}";
    commands.formats.add(FigureFormat.PDF);
    run(suite, "one");
    commands.jobs = 3;
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      run(suite.replace("stop", "STOP").replace("games", "DIAGNOSTICS: off, games"), "three");
    } finally {
      Locale.setDefault(before);
    }
    assertThat(withoutTimes("three/summary.csv"))
        .hasSize(8)
        .isEqualTo(withoutTimes("one/summary.csv"));
    assertThat(withoutTimes("three/curves.csv")).isEqualTo(withoutTimes("one/curves.csv"));
    for (String type : List.of("svg", "pdf")) {
      assertThat(folder.resolve("one/figures/leduc_nodes." + type)).isNotEmptyFile();
    }
    assertThat(folder.resolve("three/figures/leduc_nodes.svg"))
        .hasSameTextualContentAs(folder.resolve("one/figures/leduc_nodes.svg"));
  }

  @Test
  void eachOtherGameGetsItsOwnFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("compare.yaml"), "solvers: cfr+");
    Set<Path> paths = new HashSet<>();
    for (int shots : List.of(2, 3, 2)) {
      List<String> games = List.of("battleship(width=2,height=2,ship=2,shots=" + shots + ")");
      SuiteFolder owner =
          new SuiteFolder(SuiteReader.read(file, TestCommands.CATALOG, 1, games), file);
      try (ResultFolder results = ResultFolder.openForRuns(owner.byNameUnder(folder), note -> {})) {
        owner.claim(results, TuningResult.NONE);
        paths.add(results.path());
      }
    }
    assertThat(paths).hasSize(2);
  }

  @Test
  void addingASolverRunsOnlyThat() throws IOException {
    run("{games: kuhn, solvers: [cfr+], strategies: false}", "out");
    Map<String, String> first = TestCommands.rows(folder.resolve("out/summary.csv")).get(0);
    String again = run("{games: kuhn, solvers: [cfr+, dcfr], strategies: false}", "out");
    assertThat(again).contains("skipping 1", "kuhn, dcfr").doesNotContain("kuhn, cfr+");
    assertThat(TestCommands.rows(folder.resolve("out/summary.csv"))).hasSize(2).startsWith(first);
    assertThat(folder.resolve("out/runs").resolve(first.get("run")).toFile().list())
        .containsExactlyInAnyOrder("run.json", "identity.json");
  }

  @Test
  void aGameThatCannotBeReadFailsOnlyItsOwnRuns() throws IOException {
    Files.writeString(folder.resolve("bad.efg"), "EFG 3");
    assertThat(
            commands.run(
                write("{games: [bad.efg, kuhn], solvers: cfr+}"), folder.resolve("out"), false))
        .isFalse();
    assertThat(TestCommands.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("status"))
        .containsExactly("failed", "done");
  }

  @Test
  void aDamagedRecordFailsOnlyItsOwnRunAndIsKept() throws IOException {
    run("{games: kuhn, solvers: cfr+}", "out");
    Path record = TestCommands.find(folder, "run.json");
    Files.writeString(record, Files.readString(record).replace("\"done\"", "null"));
    commands.run(write("{games: kuhn, solvers: [cfr+, dcfr]}"), folder.resolve("out"), false);
    assertThat(commands.printed()).contains("run.json is damaged").doesNotContain("\tat ");
    assertThat(TestCommands.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("status"))
        .containsExactly("failed", "done");
    assertThat(record).content().contains("null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"checkpoint.bin", "run.json"})
  void theFlagThatADamagedFilesMessageNamesLeadsOut(String name) throws IOException {
    String suite = "{games: kuhn, solvers: cfr+, stop: {rounds: 5}}";
    run(suite, "out");
    Path record = TestCommands.find(folder, "run.json");
    Files.delete(record);
    Files.writeString(record.resolveSibling(name), "damaged");
    commands.run(write(suite), folder.resolve("out"), false);
    assertThat(commands.printed()).contains(name + " is damaged", "Add --afresh");
    assertThat(commands.run(write(suite), folder.resolve("out"), true)).isTrue();
    assertThat(TestCommands.find(folder.resolve("out/earlier-1"), name)).hasContent("damaged");
  }

  @Test
  void aGameFileThatChangesUnderWayIsNotFiledUnderItsOldContent() throws IOException {
    Path file = Files.writeString(folder.resolve("game.efg"), "before");
    Provenance provenance = new Provenance();
    provenance.checksum(file);
    Files.writeString(file, "after");
    assertThatThrownBy(
            () -> provenance.requireUnchanged(TestCommands.CATALOG.game(file.toString())))
        .hasMessageContaining("has changed");
  }

  @Test
  void namesStayTextEverywhere() throws IOException {
    String hostile = "=1+1;../../</script><img src=x onerror=alert(1)>{{data}}中";
    Files.writeString(
        folder.resolve("solved.efg"),
        "EFG 2 R \"\" {\"\" \"\"} p \"\" 1 1 \"@x\" {\"-a\" \"1/2\"} 0 t \"\" 0 t \"\" 0");
    run(
        "{name: '%s', games: {game: solved.efg, label: '%s'}, solvers: {solver: cfr, label: '%s'}}"
            .formatted(hostile, hostile, hostile),
        "out");
    Path out = folder.resolve("out");
    assertThat(TestCommands.rows(out.resolve("summary.csv")).get(0))
        .containsEntry("label", "'" + hostile)
        .containsEntry("nash_conv", "0.0");
    assertThat(TestCommands.rows(TestCommands.find(out, "strategy.csv")))
        .extracting(row -> row.get("infoset") + row.get("action"))
        .containsExactly("'@x'-a", "'@x'1/2");
    assertThat(
            commands
                .solve(
                    "game="
                        + folder.resolve("solved.efg")
                        + " lock="
                        + TestCommands.find(out, "strategy.csv"))
                .status())
        .isEqualTo(RunRecord.DONE);
    assertThat(out.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("<img src=x")
        .contains("{{data}}中");
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.toList()) {
        assertThat(file.getFileName().toString()).matches("[a-z0-9_.-]+");
        if (file.toString().endsWith(".svg")) {
          assertThat(file).content(StandardCharsets.UTF_8).doesNotContain("<img", "NaN");
        }
      }
    }
  }

  @Test
  void reportRebuildsFromTheCsvFilesAlone() throws IOException {
    run(
        "{name: copy, games: kuhn, solvers: [cfr, mccfr], seeds: [1, 2], diagnostics: true, stop: {rounds: 50}}",
        "out");
    Path copy = Files.createDirectory(folder.resolve("copy"));
    for (String table : List.of("summary.csv", "curves.csv", "diagnostics.csv")) {
      Files.copy(folder.resolve("out").resolve(table), copy.resolve(table));
    }
    commands.report(copy);
    assertThat(copy.resolve("report.html"))
        .hasSameBinaryContentAs(folder.resolve("out/report.html"));
    commands.formats.addAll(List.of(FigureFormat.values()));
    commands.report(copy);
    assertThat(copy.resolve("report.html")).content().contains("kuhn_nodes.pdf", "kuhn_nodes.svg");
    assertThat(copy.resolve("figures/kuhn_regret-0.png")).isNotEmptyFile();
  }
}
