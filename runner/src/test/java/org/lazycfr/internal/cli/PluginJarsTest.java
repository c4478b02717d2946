package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.fixtures.PluginFolder;
import org.lazycfr.internal.results.Provenance;

/** What the commands print and store when they are given jars. */
class PluginJarsTest {
  private final Path folder;
  private final PluginFolder plugins;

  PluginJarsTest(@TempDir Path folder) {
    this.folder = folder;
    plugins = new PluginFolder(folder);
  }

  @Test
  void aSoundJarIsListedCheckedAndUsed() throws IOException {
    Path jar =
        plugins.jar("mine.jar", plugins.policyEntries("mine", "infoset.waitingMass() > 0.01"));
    assertThat(Cli.run("--plugins", jar, "list", "--plugins", folder).succeeded().out())
        .contains("A stranger's rule [" + jar + "]");
    assertThat(Cli.run("check", jar).succeeded().out()).contains("3 ok, 0 failing");
    assertThat(
            Cli.run("solve", "kuhn", "--segmentation", "mine", "--plugins", folder)
                .succeeded()
                .out())
        .contains("mine");
  }

  @Test
  void aRepackedJarRerunsNothingButOneWithOtherDataDoes() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{games: kuhn, solvers: {solver: lazy-dcfr, segmentation: mine}}");
    Map<String, byte[]> entries = plugins.policyEntries("mine", "true");
    Cli.run(
            "run",
            suite,
            "--plugins",
            plugins.jar("one.jar", entries),
            "--out",
            folder.resolve("out"))
        .succeeded();
    entries.put(
        "META-INF/MANIFEST.MF", "Built-By: someone else\n".getBytes(StandardCharsets.UTF_8));
    assertThat(
            Cli.run(
                    "run",
                    suite,
                    "--plugins",
                    plugins.jar("two.jar", entries),
                    "--out",
                    folder.resolve("out"))
                .succeeded()
                .err())
        .contains("skipping 1 ");
    entries.put("weights.bin", new byte[] {1});
    assertThat(
            Cli.run(
                    "run",
                    suite,
                    "--plugins",
                    plugins.jar("three.jar", entries),
                    "--out",
                    folder.resolve("out"))
                .succeeded()
                .err())
        .contains("the code of segmentation mine has changed")
        .doesNotContain("skipping");
  }

  @Test
  void checkFailsARuleThatStarves() throws IOException {
    Cli result = Cli.run("check", plugins.jar("mine.jar", plugins.policyEntries("mine", "false")));
    assertThat(result.out()).contains("FAIL  starves no infoset");
    assertThat(result.code()).isEqualTo(2);
  }

  @Test
  void aTakenNameIsReportedOnceAndARunWithTheBuiltInOneOpensWithoutTheJar() throws IOException {
    Path jar = plugins.jar("c.jar", plugins.policyEntries("adaptive", "false"));
    Cli mine =
        Cli.run(
            "solve", "kuhn", "--segmentation=adaptive", "--rounds=9", "--json", "--plugins", jar);
    assertThat(mine.err())
        .containsOnlyOnce("your segmentation 'adaptive' takes the place of the built-in one");
    assertThat(mine.json().get("infoset_updates").asInt())
        .as("only the infosets that are never asked about")
        .isEqualTo(9 * 9);

    Path out = folder.resolve("out");
    JsonNode preset =
        Cli.run(
                "solve",
                "kuhn",
                "--solver=lazy-dcfr",
                "--rounds=9",
                "--json",
                "--plugins",
                jar,
                "--out",
                out)
            .json();
    assertThat(preset.get("settings").get("segmentation").asText()).startsWith("builtin:adaptive(");
    assertThat(preset.get("nash_conv"))
        .isEqualTo(
            Cli.run("solve", "kuhn", "--solver=lazy-dcfr", "--rounds=9", "--json")
                .json()
                .get("nash_conv"));
    Files.delete(Cli.find(out, "strategy.csv"));
    assertThat(Cli.run("evaluate", out, "--json").json().get("nash_conv").asDouble())
        .as("from the checkpoint, without the jar")
        .isCloseTo(preset.get("nash_conv").asDouble(), within(1e-12));
  }

  @Test
  void aPluginThatThrowsFailsOnlyItsOwnRun() throws IOException {
    Path jar =
        plugins.jar("mine.jar", plugins.policyEntries("mine", "1 / (infoset.round() - 3) < 5"));
    Cli.run("solve", "kuhn", "--segmentation", "mine", "--plugins", jar)
        .refused(jar.toString(), "Mine.java:6", "/ by zero");

    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{games: kuhn, solvers: [{solver: lazy-dcfr, segmentation: [mine, always]}]}");
    assertThat(Cli.run("run", suite, "--plugins", jar, "--out", folder.resolve("out")).code())
        .isEqualTo(1);
    List<Map<String, String>> rows = Cli.rows(folder.resolve("out/summary.csv"));
    assertThat(rows).extracting(row -> row.get("status")).containsExactly("failed", "done");
    assertThat(rows.get(0).get("error")).contains("mine.jar", "/ by zero");
  }

  @Test
  void aRebuiltRuleIsRunAgainAndItsChecksumRecorded() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{games: kuhn, solvers: [cfr+, {solver: lazy-dcfr, segmentation: mine}]}");
    Path out = folder.resolve("out");
    Cli.run(
            "run",
            suite,
            "--plugins",
            plugins.jar("one.jar", plugins.policyEntries("mine", "true")),
            "--out",
            out)
        .succeeded();
    Path rebuilt =
        plugins.jar("two.jar", plugins.policyEntries("mine", "infoset.waitingMass() > 0.01"));
    assertThat(Cli.run("run", suite, "--plugins", rebuilt, "--out", out).succeeded().err())
        .contains("skipping 1 ");
    Path record =
        out.resolve("runs")
            .resolve(Cli.rows(out.resolve("summary.csv")).get(1).get("run"))
            .resolve("run.json");
    assertThat(record)
        .content()
        .contains(
            "two.jar",
            "sha256:" + new Provenance().checksum(rebuilt),
            Runtime.version().toString());
  }
}
