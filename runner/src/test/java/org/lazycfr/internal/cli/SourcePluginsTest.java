package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins as source files and folders of classes, and what an edit of one runs again. */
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

  @TempDir Path folder;

  private static String due(String expression) {
    return "public Rule create(Arguments arguments) { return infoset -> " + expression + "; }";
  }

  private Path policy(String name, String body) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".java"),
        """
        import org.lazycfr.api.*;
        public class %s implements SegmentationPolicy {
          public String name() { return "%s"; }
          public String description() { return "A stranger's rule"; }
          %s
        }
        """
            .formatted(name, name.toLowerCase(Locale.ROOT), body));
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
    Path mine = policy("Mine", due("true"));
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
    assertThat(Cli.run("check", policy("Never", due("false"))).out())
        .contains("guarded(policy=never)");
    assertThat(Cli.run("check", policy("Crash", due("infoset.storedFor(0, 0) > 0"))).out())
        .contains("FAIL  starves")
        .doesNotContain("guarded");
  }

  @Test
  void anEditRerunsTheRunsThatItAffects() throws IOException {
    policy("Inner", due("true"));
    policy("Other", due("infoset.waitingMass() > 0"));
    policy("Wrapper", WRAPPER);
    String[] all = {"inner", "other", "wrapper", "always"};
    assertThat(run(".", all)).containsExactly(all);
    assertThat(run(".", all)).isEmpty();
    // This edit changes nothing before round 1000.
    policy("Inner", due("infoset.round() < 1000"));
    assertThat(run(".", all)).containsExactly("inner", "wrapper");
    policy("Inner", due("true"));
    assertThat(run(".", all)).isEmpty();
  }

  @Test
  void anEditOfAClassThatARuleTakesFromAnotherJarRerunsIt() throws IOException {
    policy("Borrower", due("infoset.waitingMass() > Lender.mass()"));
    policy("Other", due("true"));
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
    policy("Inner", due("true"));
    policy("Wrapper", WRAPPER);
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
  void aCompilersErrorPointsIntoTheUsersFile() throws IOException {
    Path file = policy("Mine", due("infoset.waitingMas() > 0"));
    Cli.run("list", "--plugins", file)
        .refused(file + ":5: error: cannot find symbol", "infoset.waitingMas() > 0", "^");
    Files.writeString(
        file, Files.readString(policy("Mine", due("true"))).replace("public class", "class"));
    Cli.run("list", "--plugins", file).refused("Mine must be public");
    Cli.run("list", "--plugins", Files.writeString(file, "")).refused("provides no plugin");
    Cli.run(
            "solve",
            "kuhn",
            "--segmentation",
            "mine",
            "--plugins",
            policy("Mine", due("1 / (infoset.round() - 2) < 5")))
        .refused("Mine.java:5", "/ by zero");
  }

  @Test
  void aSourceFileMayBeInAPackageUseItsNeighboursAndBeSavedOnWindows() throws IOException {
    Path home = Files.createDirectories(folder.resolve("org/example"));
    Files.writeString(
        home.resolve("Limit.java"),
        "package org.example; class Limit { static double mass() { return 0.1; } }");
    String source =
        "package org.example;\n"
            + Files.readString(policy("Mine", due("infoset.waitingMass() > Limit.mass()")))
                .replace("stranger's", "café");
    Path file =
        Files.writeString(
            home.resolve("my rule (2).java"),
            "\uFEFF" + source.replace("\n", "\r\n"),
            StandardCharsets.UTF_16LE);
    assertThat(Cli.run("list", "--plugins", file).succeeded().out())
        .contains("A café rule [" + file + "]");
    assertThat(Cli.run("check", file).succeeded().out()).contains("3 ok, 0 failing");
  }

  @Test
  void aFolderOfClassesMayBringAModuleAndAPreset() throws IOException {
    Path source =
        policy(
            "Mine",
            """
        @jakarta.inject.Inject Double limit;
        public Rule create(Arguments arguments) { return infoset -> infoset.waitingMass() >= limit; }
        public static class Bindings extends com.google.inject.AbstractModule {
          protected void configure() { bind(Double.class).toInstance(0.25); }
        }
        public static class Method implements SolverPreset {
          public String name() { return "my-method"; }
          public String description() { return "A paper's method"; }
          public String base() { return "lazy-cfr"; }
          public Preset adjust(Preset base) { return base.withSegmentation("mine").withMinimizer("rm+").withAveraging("last"); }
        }
        """);
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    JsonNode named =
        Cli.run(
                "solve",
                "leduc",
                "--solver",
                "My-Method",
                "--plugins",
                classes,
                "--rounds",
                "30",
                "--json")
            .json();
    JsonNode spelt =
        Cli.run(
                (Object[])
                    "solve leduc --solver lazy-cfr+ --segmentation threshold(reach=0.25) --averaging last --rounds 30 --json"
                        .split(" "))
            .json();
    assertThat(named.get("nash_conv")).isEqualTo(spelt.get("nash_conv"));
    assertThat(named.get("solver").asText()).isEqualTo("my-method");
    assertThat(Cli.run("list", "solver", "--plugins", classes).succeeded().out())
        .contains("minimizer=rm+, segmentation=mine, updates=simultaneous, averaging=last");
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
}
