package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteReader;

/** Whose a result folder is, and what is kept when files cannot be written. */
class FoldersTest {
  @TempDir Path folder;

  private Path suite(String file, String name, String solver) throws IOException {
    return Files.writeString(
        folder.resolve(file),
        "{name: '%s', games: kuhn, solvers: %s, stop: {rounds: 5}}".formatted(name, solver));
  }

  private Cli run(Path suite, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("run", suite, "--out", folder.resolve("out")), Stream.of(more))
            .toArray());
  }

  private Path defaultFolder(String file, String name) throws IOException {
    Path source = suite(file, name, "cfr");
    SuiteFolder owner = new SuiteFolder(SuiteReader.read(source, Runs.CATALOG, 1), source);
    try (ResultFolder results = ResultFolder.open(owner.under(folder), warning -> {})) {
      owner.requireOurs(results);
      owner.claim(results, TuningResult.NONE);
      return folder.relativize(results.path());
    }
  }

  @Test
  void namesInAnyScriptStayApartAndReadable() throws IOException {
    Assumptions.assumeTrue(
        System.getProperty("sun.jnu.encoding").equals("UTF-8"),
        "this locale has only ASCII file names");
    assertThat(defaultFolder("a.yaml", "阈值 实验")).hasToString("阈值-实验");
    assertThat(defaultFolder("b.yaml", "Пороги")).hasToString("пороги");
    assertThat(defaultFolder("c.yaml", "Cafe\u0301")).hasToString("café");
    assertThat(defaultFolder("d.yaml", "值".repeat(300))).hasToString("值".repeat(30));
  }

  @Test
  void namesThatGiveOneFileNameGetFoldersOfTheirOwn() throws IOException {
    Path first = defaultFolder("a.yaml", "theta < 1");
    Path second = defaultFolder("b.yaml", "theta > 1");
    assertThat(first).hasToString("theta-1").isNotEqualTo(second);
    assertThat(List.of(defaultFolder("a.yaml", "theta < 1"), defaultFolder("b.yaml", "theta > 1")))
        .containsExactly(first, second);
  }

  @Test
  void aSuiteFindsTheFolderThatTheFirstReleaseGaveIt() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("x")).resolve("lazycfr.json"),
        "{\"format\": 1, \"name\": \"Пороги\", \"baseline\": \"\"}");
    assertThat(defaultFolder("a.yaml", "Пороги")).hasToString("x");
  }

  @Test
  void noCommandTakesOverAnothersFolderUnasked() throws IOException {
    Path summary = folder.resolve("out/summary.csv");
    Cli.run("solve", "kuhn", "--rounds", "5", "--out", folder.resolve("out")).succeeded();
    String solved = Files.readString(summary);
    Path first = suite("a.yaml", "first", "cfr");
    run(first).refused("holds the results of 'kuhn, lazy-dcfr'", "--afresh");
    assertThat(summary).hasContent(solved);
    run(first, "--afresh").succeeded();
    assertThat(folder.resolve("out/earlier-1/summary.csv")).hasContent(solved);

    run(suite("b.yaml", "second", "cfr+")).refused("holds the results of 'first'");
    run(suite("c.yaml", "first", "cfr+")).refused("a.yaml");
    Cli.run("solve", "kuhn", "--out", folder.resolve("out")).refused("holds a suite");
    assertThat(run(suite("a.yaml", "renamed", "cfr")).succeeded().err()).contains("skipping 1 ");
    assertThat(run(Files.move(first, folder.resolve("moved.yaml"))).succeeded().err())
        .contains("skipping 1 ");
  }

  @Test
  void aStrategyThatCannotBeWrittenCostsNeitherTheCurveNorTheWork() throws IOException {
    Path suite = suite("a.yaml", "first", "cfr");
    run(suite).succeeded();
    Path strategy = Cli.find(folder, "strategy.csv");
    List<Map<String, String>> curves = Cli.rows(folder.resolve("out/curves.csv"));
    Files.delete(strategy);
    Files.delete(Cli.find(folder, "run.json"));
    Path obstacle =
        Files.createDirectories(strategy.resolveSibling("strategy.csv.partial/in the way"));

    Cli blocked = run(suite);
    assertThat(blocked.code()).isEqualTo(1);
    assertThat(blocked.err()).contains("cannot write", "strategy.csv");
    assertThat(Cli.rows(folder.resolve("out/summary.csv")).get(0))
        .containsEntry("status", "done")
        .extractingByKey("error")
        .asString()
        .contains("strategy.csv");
    assertThat(Cli.rows(folder.resolve("out/curves.csv")))
        .extracting(row -> row.get("nash_conv"))
        .isEqualTo(curves.stream().map(row -> row.get("nash_conv")).toList());

    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
    assertThat(run(suite).succeeded().err()).contains("after round 5");
    assertThat(strategy).isNotEmptyFile();
    assertThat(Cli.rows(folder.resolve("out/summary.csv")).get(0)).containsEntry("error", "");
  }

  /** A fork's edit of a built-in plugin shows as another digest under the same version. */
  @ParameterizedTest
  @CsvSource({"minimizer rm, false", "engine, false", "minimizer rm, true"})
  void otherBuiltInCodeRerunsUnlessItIsAnotherVersions(String part, boolean otherVersion)
      throws IOException {
    Path suite = suite("a.yaml", "first", "cfr");
    run(suite).succeeded();
    Path identity = Cli.find(folder, "identity.json");
    String edited =
        Files.readString(identity).replace("\"" + part + "\" : \"", "\"" + part + "\" : \"0");
    Files.writeString(
        identity, otherVersion ? edited.replace(Provenance.version(), "0.1.5") : edited);
    assertThat(run(suite).succeeded().err())
        .contains(otherVersion ? "skipping 1 " : "the code of " + part + " has changed");
    assertThat(folder.resolve("out/runs").toFile().list()).hasSize(otherVersion ? 1 : 2);
  }
}
