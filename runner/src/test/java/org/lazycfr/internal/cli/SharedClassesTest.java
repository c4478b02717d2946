package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lazycfr.internal.fixtures.PluginFolder.PENNIES;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.fixtures.PluginFolder;

/** Suites and checks of a game that a user wrote in several files. */
class SharedClassesTest {
  private final Path folder;
  private final PluginFolder plugins;

  SharedClassesTest(@TempDir Path folder) {
    this.folder = folder;
    plugins = new PluginFolder(folder);
  }

  @Test
  void aSuiteNoticesWhatAGameReadsBesideItsCode() throws IOException {
    Path prize = plugins.write("prize.txt", "2");
    plugins.write("Pennies.java", PENNIES);
    plugins.write(
        "Prize.java",
        "class Prize { static double get() { try { return Double.parseDouble(java.nio.file.Files.readString(java.nio.file.Path.of(\""
            + prize
            + "\"))); } catch (Exception e) { throw new RuntimeException(e); } } }");
    Path suite =
        plugins.write("s.yaml", "plugins: Pennies.java\ngames: [pennies]\nsolvers: [cfr+]\n");
    Path out = folder.resolve("out");
    Cli.run("run", suite, "--out", out).succeeded();
    assertThat(Cli.run("run", suite, "--out", out).succeeded().err()).contains("skipping 1 ");
    plugins.write("prize.txt", "9");
    assertThat(Cli.run("run", suite, "--out", out).succeeded().err())
        .contains("the game pennies has changed");
    assertThat(Double.parseDouble(Cli.rows(out.resolve("summary.csv")).get(0).get("value")))
        .isCloseTo(2.0 / 3, within(1e-3));

    plugins.write("prize.txt", "9x");
    Cli broken = Cli.run("run", suite, "--out", out);
    assertThat(broken.code()).isNotZero();
    assertThat(broken.err()).contains("9x");
  }

  @Test
  void bracketsInATextAreNoSweep() throws IOException {
    plugins.write(
        "Pennies.java",
        PENNIES
            .replace("Prize.get()", "2")
            .replace(
                "public State",
                """
      public List<Parameter<?>> parameters() { return List.of(Parameter.text("prizes", "a list")); }
      public State"""));
    Path suite =
        plugins.write(
            "s.yaml", "{plugins: Pennies.java, games: ['pennies(prizes=[1,2])'], solvers: cfr+}");
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv"))).hasSize(1);
  }

  @Test
  void checkTakesALibraryFromThePluginsFlag() throws IOException {
    plugins.write("sources/Pennies.java", PENNIES);
    Path prize =
        plugins.write(
            "sources/Prize.java",
            "public class Prize { public static double get() { return 2; } }");
    Cli.run(
            "check",
            plugins.write("alone/Pennies.java", PENNIES),
            "--plugins",
            plugins.jarOf(prize, "prize.jar"))
        .succeeded();
  }
}
