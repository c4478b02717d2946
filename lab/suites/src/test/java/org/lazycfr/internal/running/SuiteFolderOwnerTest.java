package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lazycfr.internal.running.TestCommands.find;
import static org.lazycfr.internal.running.TestCommands.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.suite.SuiteFolder;
import org.lazycfr.internal.suite.SuiteReader;

/** Whose a result folder is, and whether its runs still count. */
class SuiteFolderOwnerTest {
  @TempDir Path folder;

  private final TestCommands commands = new TestCommands();

  private Path suite(String file, String name, String solver) throws IOException {
    return Files.writeString(
        folder.resolve(file),
        "{name: '%s', games: kuhn, solvers: %s, stop: {rounds: 5}}".formatted(name, solver));
  }

  private String run(Path suite) {
    return commands.run(suite, folder.resolve("out"));
  }

  private Path defaultFolder(String file, String name) throws IOException {
    Path source = suite(file, name, "cfr");
    SuiteFolder owner = new SuiteFolder(SuiteReader.read(source, TestCommands.CATALOG, 1), source);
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
    commands.solve(folder.resolve("out"), "game=kuhn rounds=5");
    String solved = Files.readString(summary);
    Path first = suite("a.yaml", "first", "cfr");
    refused(() -> run(first), "holds the results of 'kuhn, lazy-dcfr'", "--afresh");
    assertThat(summary).hasContent(solved);
    assertThat(commands.run(first, folder.resolve("out"), true)).isTrue();
    assertThat(folder.resolve("out/earlier-1/summary.csv")).hasContent(solved);

    refused(() -> run(suite("b.yaml", "second", "cfr+")), "holds the results of 'first'");
    refused(() -> run(suite("c.yaml", "first", "cfr+")), "a.yaml");
    refused(() -> commands.solve(folder.resolve("out"), "game=kuhn"), "holds a suite");
    assertThat(run(suite("a.yaml", "renamed", "cfr"))).contains("skipping 1 ");
    assertThat(run(Files.move(first, folder.resolve("moved.yaml")))).contains("skipping 1 ");
  }

  /** A fork's edit of a built-in plugin shows as another digest under the same version. */
  @ParameterizedTest
  @CsvSource({"minimizer rm, false", "engine, false", "minimizer rm, true"})
  void otherBuiltInCodeRerunsUnlessItIsAnotherVersions(String part, boolean otherVersion)
      throws IOException {
    Path suite = suite("a.yaml", "first", "cfr");
    run(suite);
    Path identity = find(folder, "identity.json");
    String edited =
        Files.readString(identity).replace("\"" + part + "\" : \"", "\"" + part + "\" : \"0");
    Files.writeString(
        identity, otherVersion ? edited.replace(Provenance.version(), "0.1.5") : edited);
    assertThat(run(suite))
        .contains(otherVersion ? "skipping 1 " : "the code of " + part + " has changed");
    assertThat(folder.resolve("out/runs").toFile().list()).hasSize(otherVersion ? 1 : 2);
  }
}
