package org.lazycfr.internal.cli;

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
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteReader;

class SuiteRunTest {
  @TempDir Path folder;

  private Cli run(String suite, String out, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("suite.yaml"), suite);
    return Cli.run(
        Stream.concat(Stream.of("run", file, "--out", folder.resolve(out)), Stream.of(more))
            .toArray());
  }

  private List<Map<String, String>> withoutTimes(String file) throws IOException {
    List<Map<String, String>> rows = Cli.rows(folder.resolve(file));
    rows.forEach(row -> row.keySet().removeIf(column -> column.endsWith("_seconds")));
    return rows;
  }

  @Test
  void neitherJobsNorTheLocaleChangeAFigure() throws IOException {
    String suite =
        "{games: [kuhn, leduc], solvers: [dcfr, lazy-dcfr, mccfr], seeds: [1, 2], stop: {rounds: 200}}";
    run(suite, "one").succeeded();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      run(
              suite.replace("stop", "STOP").replace("games", "DIAGNOSTICS: off, games"),
              "three",
              "--jobs",
              "3")
          .succeeded();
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
  void runsOnOtherGamesThanItsOwn() throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("games")).resolve("m.nfg"),
            "NFG 1 R \"\" { \"A\" \"B\" } { 2 1 } 1 -1 3 -3");
    String relative = Path.of("").toAbsolutePath().relativize(file).toString();
    String suite =
        "{games: [{game: gone.efg, stop: {rounds: 1}}], solvers: cfr+, stop: {rounds: 7}}";
    run(suite, "out", "--game", "kuhn(cards=4)", "--game", relative).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("game") + " " + row.get("rounds"))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("kuhn(cards=4) 7"),
            second -> assertThat(second).endsWith(relative + " 7"));
    assertThat(run("solvers: cfr+", "out", "--game", "kuhn", "--dry-run").succeeded().err())
        .contains("suite on kuhn: 1 run");
    run(suite, "out", "--game", "kuhn", "--game", "kuhn(cards=3)").refused("repeats 'kuhn'");
    run(suite, "out", "--game", "khun").refused("khun");
  }

  @Test
  void eachOtherGameGetsItsOwnFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("compare.yaml"), "solvers: cfr+");
    Set<Path> paths = new HashSet<>();
    for (int shots : List.of(2, 3, 2)) {
      List<String> games = List.of("battleship(width=2,height=2,ship=2,shots=" + shots + ")");
      SuiteFolder owner = new SuiteFolder(SuiteReader.read(file, Runs.CATALOG, 1, games), file);
      try (ResultFolder results = ResultFolder.openForRuns(owner.byNameUnder(folder), note -> {})) {
        owner.claim(results, TuningResult.NONE);
        paths.add(results.path());
      }
    }
    assertThat(paths).hasSize(2);
  }

  @Test
  void addingASolverRunsOnlyThat() throws IOException {
    run("{games: kuhn, solvers: [cfr+], strategies: false}", "out").succeeded();
    Map<String, String> first = Cli.rows(folder.resolve("out/summary.csv")).get(0);
    Cli again = run("{games: kuhn, solvers: [cfr+, dcfr], strategies: false}", "out").succeeded();
    assertThat(again.err()).contains("skipping 1", "kuhn, dcfr").doesNotContain("kuhn, cfr+");
    assertThat(Cli.rows(folder.resolve("out/summary.csv"))).hasSize(2).startsWith(first);
    assertThat(folder.resolve("out/runs").resolve(first.get("run")).toFile().list())
        .containsExactlyInAnyOrder("run.json", "identity.json");
  }

  @Test
  void aDryRunListsTheRunsAndWritesNothing() throws IOException {
    assertThat(
            run("{games: kuhn, solvers: [cfr, mccfr], seeds: [4, 5]}", "out", "--dry-run")
                .succeeded()
                .out()
                .lines())
        .hasSize(4);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aGameThatCannotBeReadFailsOnlyItsOwnRuns() throws IOException {
    Files.writeString(folder.resolve("bad.efg"), "EFG 3");
    assertThat(run("{games: [bad.efg, kuhn], solvers: cfr+}", "out").code()).isEqualTo(1);
    assertThat(Cli.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("status"))
        .containsExactly("failed", "done");
  }

  @Test
  void aDamagedRecordFailsOnlyItsOwnRunAndIsKept() throws IOException {
    run("{games: kuhn, solvers: cfr+}", "out").succeeded();
    Path record = Cli.find(folder, "run.json");
    Files.writeString(record, Files.readString(record).replace("\"done\"", "null"));
    assertThat(run("{games: kuhn, solvers: [cfr+, dcfr]}", "out").err())
        .contains("run.json is damaged")
        .doesNotContain("\tat ");
    assertThat(Cli.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("status"))
        .containsExactly("failed", "done");
    assertThat(record).content().contains("null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"checkpoint.bin", "run.json"})
  void theFlagThatADamagedFilesMessageNamesLeadsOut(String name) throws IOException {
    String suite = "{games: kuhn, solvers: cfr+, stop: {rounds: 5}}";
    run(suite, "out").succeeded();
    Path record = Cli.find(folder, "run.json");
    Files.delete(record);
    Files.writeString(record.resolveSibling(name), "damaged");
    assertThat(run(suite, "out").err()).contains(name + " is damaged", "Add --afresh");
    run(suite, "out", "--afresh").succeeded();
    assertThat(Cli.find(folder.resolve("out/earlier-1"), name)).hasContent("damaged");
  }

  @Test
  void aGameFileThatChangesUnderWayIsNotFiledUnderItsOldContent() throws IOException {
    Path file = Files.writeString(folder.resolve("game.efg"), "before");
    Provenance provenance = new Provenance();
    provenance.checksum(file);
    Files.writeString(file, "after");
    assertThatThrownBy(() -> provenance.requireUnchanged(Runs.CATALOG.game(file.toString())))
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
            "out")
        .succeeded();
    Path out = folder.resolve("out");
    assertThat(Cli.rows(out.resolve("summary.csv")).get(0))
        .containsEntry("label", "'" + hostile)
        .containsEntry("nash_conv", "0.0");
    assertThat(Cli.rows(Cli.find(out, "strategy.csv")))
        .extracting(row -> row.get("infoset") + row.get("action"))
        .containsExactly("'@x'-a", "'@x'1/2");
    Cli.run("evaluate", folder.resolve("solved.efg"), "--strategy", Cli.find(out, "strategy.csv"))
        .succeeded();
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
            "out")
        .succeeded();
    Path copy = Files.createDirectory(folder.resolve("copy"));
    for (String table : List.of("summary.csv", "curves.csv", "diagnostics.csv")) {
      Files.copy(folder.resolve("out").resolve(table), copy.resolve(table));
    }
    Cli.run("report", copy).succeeded();
    assertThat(copy.resolve("report.html"))
        .hasSameBinaryContentAs(folder.resolve("out/report.html"));
    Cli.runDrawingAll("report", copy).succeeded();
    assertThat(copy.resolve("report.html")).content().contains("kuhn_nodes.pdf", "kuhn_nodes.svg");
    assertThat(copy.resolve("figures/kuhn_regret-0.png")).isNotEmptyFile();
  }
}
