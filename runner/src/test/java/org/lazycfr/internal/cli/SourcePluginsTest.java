package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lazycfr.internal.fixtures.PluginFolder.due;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.fixtures.PluginFolder;

/** What the commands print for plugins in source files, and what an edit of one runs again. */
class SourcePluginsTest {
  private static final String WRAPPER =
      """
      @jakarta.inject.Inject Plugins plugins;
      @jakarta.inject.Inject Counters counters;
      public Rule create(Arguments arguments) {
        Rule inner = plugins.policy("inner");
        Counters.Counter asked = counters.named("asked");
        return infoset -> { asked.increment(); return inner.due(infoset); };
      }
      """;

  private final Path folder;
  private final PluginFolder sources;

  SourcePluginsTest(@TempDir Path folder) {
    this.folder = folder;
    sources = new PluginFolder(folder);
  }

  /** Runs a suite of the policies, and returns the names of those that were not skipped. */
  private List<String> run(String plugins, String... policies) throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("suite.yaml"),
            "{plugins: %s, games: kuhn, solvers: {solver: lazy-dcfr, segmentation: %s}, stop: {rounds: 40}, strategies: false}"
                .formatted(plugins, List.of(policies)));
    String log = Cli.run("run", suite, "--out", folder.resolve("out")).succeeded().err();
    return Stream.of(policies)
        .filter(policy -> log.contains("lazy-dcfr " + policy + ": NashConv"))
        .toList();
  }

  @Test
  void aRuleThatIsLoadedButNotChosenGetsAWarning() throws IOException {
    Path mine = sources.policySource("Mine", due("true"));
    assertThat(Cli.run("solve", "kuhn", "--plugins", mine).succeeded().err())
        .contains("uses nothing from --plugins");
    assertThat(
            Cli.run("solve", "kuhn", "--plugins", mine, "--segmentation", "guarded(policy=mine)")
                .succeeded()
                .err())
        .doesNotContain("warning");
  }

  @Test
  void checkSuggestsTheGuardForStarvingButNotForACrash() throws IOException {
    assertThat(Cli.run("check", sources.policySource("Never", due("false"))).out())
        .contains("guarded(policy=never)");
    assertThat(
            Cli.run("check", sources.policySource("Crash", due("infoset.storedFor(0, 0) > 0")))
                .out())
        .contains("FAIL  starves")
        .doesNotContain("guarded");
  }

  @Test
  void anEditRerunsTheRunsThatItAffects() throws IOException {
    sources.policySource("Inner", due("true"));
    sources.policySource("Other", due("infoset.waitingMass() > 0"));
    sources.policySource("Wrapper", WRAPPER);
    String[] all = {"inner", "other", "wrapper", "always"};
    assertThat(run(".", all)).containsExactly(all);
    assertThat(run(".", all)).isEmpty();
    // This edit changes nothing before round 1000.
    sources.policySource("Inner", due("infoset.round() < 1000"));
    assertThat(run(".", all)).containsExactly("inner", "wrapper");
    sources.policySource("Inner", due("true"));
    assertThat(run(".", all)).isEmpty();
  }

  @Test
  void anEditOfAClassThatARuleTakesFromAnotherJarRerunsIt() throws IOException {
    sources.policySource("Borrower", due("infoset.waitingMass() > Lender.mass()"));
    sources.policySource("Other", due("true"));
    Path library = Files.createDirectory(folder.resolve("library"));
    List<List<String>> rerun = new ArrayList<>();
    for (String mass : List.of("0.1", "0.1", "0.2")) {
      Path source =
          Files.writeString(
              library.resolve("Lender.java"),
              "public class Lender { public static double mass() { return %s; } }".formatted(mass));
      ToolProvider.findFirst("javac")
          .orElseThrow()
          .run(System.out, System.err, "-proc:none", source.toString());
      ToolProvider.findFirst("jar")
          .orElseThrow()
          .run(
              System.out,
              System.err,
              "cf",
              folder + "/lender.jar",
              "-C",
              library.toString(),
              "Lender.class");
      rerun.add(run("[lender.jar, Borrower.java, Other.java]", "borrower", "other"));
    }
    assertThat(rerun).containsExactly(List.of("borrower", "other"), List.of(), List.of("borrower"));
  }

  @Test
  void countersReachTheJsonTheTablesAndTheReport() throws IOException {
    sources.policySource("Inner", due("true"));
    sources.policySource("Wrapper", WRAPPER);
    // Each round asks about player 0's three infosets after a check and a bet.
    assertThat(
            Cli.run(
                    "solve",
                    "kuhn",
                    "--segmentation",
                    "wrapper",
                    "--plugins",
                    folder,
                    "--rounds",
                    "10",
                    "--json")
                .json()
                .get("counters")
                .toString())
        .isEqualTo("{\"wrapper.asked\":30}");
    run("[Inner.java, Wrapper.java]", "wrapper", "inner");
    assertThat(Cli.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("wrapper.asked"))
        .containsExactly("120", "");
    assertThat(Cli.rows(folder.resolve("out/counters.csv")))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(Long.parseLong(row.get("value")))
                    .isEqualTo(3 * Long.parseLong(row.get("round"))));
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("\"tab\":\"wrapper.asked\"");
    assertThat(folder.resolve("out/figures/kuhn_counter-wrapper-asked.pdf")).isNotEmptyFile();
  }

  @Test
  void everyWholePluginInTheManualPassesItsChecks() throws IOException {
    List<String> sources =
        Pattern.compile("(?s)```java\n(import .*?)```")
            .matcher(
                Files.readString(Path.of("../docs/plugins.md"))
                    + Files.readString(Path.of("../docs/rules.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(sources).hasSizeGreaterThan(3);
    for (int block = 0; block < sources.size(); block++) {
      Cli result =
          Cli.run(
              "check",
              Files.writeString(folder.resolve("Block" + block + ".java"), sources.get(block)));
      assertThat(result.out() + result.err()).contains(" ok, 0 failing");
    }
  }

  @Test
  void aPresetIsListedWithItsPartsAndNamedInTheJson() throws IOException {
    Path source =
        sources.write(
            "Method.java",
            """
        import org.lazycfr.api.*;
        public class Method implements SolverPreset {
          public String name() { return "my-method"; }
          public String description() { return "A paper's method"; }
          public String base() { return "lazy-cfr"; }
          public Preset adjust(Preset base) { return base.withSegmentation("always").withMinimizer("rm+").withAveraging("last"); }
        }
        """);
    assertThat(Cli.run("list", "solver", "--plugins", source).succeeded().out())
        .contains("minimizer=rm+, segmentation=always, updates=simultaneous, averaging=last");
    assertThat(
            Cli.run(
                    "solve",
                    "kuhn",
                    "--solver=My-Method",
                    "--rounds=3",
                    "--json",
                    "--plugins",
                    source)
                .json()
                .get("solver")
                .asText())
        .isEqualTo("my-method");
  }
}
