package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.PluginJar;

/** Plugins, modules and helpers that are in separate files. */
class SharedClassesTest {
  private static final String POLICY =
      """
      import org.lazycfr.api.*;
      public class Mine implements SegmentationPolicy {
        @jakarta.inject.Inject Config config;
        public String name() { return "mine"; }
        public String description() { return "Due at a share of chance's mass"; }
        public Rule create(Arguments a) { return i -> i.waitingMass() >= config.theta * i.chanceMass(); }
      }
      """;
  private static final String MODULE =
      """
      public class Steep extends com.google.inject.AbstractModule {
        protected void configure() { Config c = new Config(); c.theta = 5; bind(Config.class).toInstance(c); }
      }
      """;
  private static final String CONFIG = "public class Config { public double theta = 0.01; }";
  private static final String PENNIES =
      """
      import java.util.List;
      import org.lazycfr.api.*;
      public class Pennies implements Game {
        public String name() { return "pennies"; }
        public String description() { return "Two heads win a prize"; }
        public State root(Arguments a) {
          List<String> sides = List.of("H", "T");
          double prize = Prize.get();
          return State.decision(0, "a", sides, x -> State.decision(1, "b", sides,
              y -> State.terminal(!x.equals(y) ? -1 : x.equals("H") ? prize : 1)));
        }
      }
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void writeAll(String in, String header) throws IOException {
    write(in + "/Mine.java", header + POLICY);
    write(in + "/Steep.java", header + MODULE);
    write(in + "/Config.java", header + CONFIG);
  }

  /** The jar that is made of a source file, with the classes that it uses. */
  private Path jarOf(Path source, String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    List<PluginJar> jars = Catalog.empty().withPlugins(List.of(source.getParent())).jars();
    return Files.copy(
        jars.stream().filter(jar -> jar.isFrom(source)).findFirst().orElseThrow().file(),
        folder.resolve(name));
  }

  private static Cli solve(Path... plugins) {
    return Cli.run(
        Stream.concat(
                Stream.of("solve", "leduc", "--segmentation=mine", "--rounds=200", "--json"),
                Stream.of(plugins).map(path -> "--plugins=" + path))
            .toArray());
  }

  private static void assertSteep(Path... plugins) throws IOException {
    assertThat(solve(plugins).json().get("nash_conv").asDouble()).isCloseTo(1.24, within(0.005));
  }

  @Test
  void aModuleBindsForAPluginInAnotherFile() throws IOException {
    writeAll("plain", "");
    assertSteep(folder.resolve("plain/Mine.java"), folder.resolve("plain/Steep.java"));
    assertSteep(folder.resolve("plain"));
    writeAll("root/org/mine", "package org.mine;\n");
    assertSteep(folder.resolve("root"));
    assertSteep(
        jarOf(folder.resolve("plain/Steep.java"), "jars/steep.jar"),
        jarOf(folder.resolve("plain/Mine.java"), "jars/mine.jar"));
  }

  @Test
  void twoVersionsOfABoundClassAreNamed() throws IOException {
    write("one/Config.java", CONFIG);
    write("other/Config.java", CONFIG.replace("0.01", "0.02"));
    solve(write("one/Mine.java", POLICY), write("other/Steep.java", MODULE))
        .refused("two classes named Config", "Mine.java", "Steep.java");
  }

  private static double valueOfPennies(Path plugins) throws IOException {
    return Cli.run("solve", "pennies", "--json", "--plugins", plugins)
        .json()
        .get("value")
        .asDouble();
  }

  @Test
  void aHelperMayLieBesideAPluginAsASourceOrAsAJar() throws IOException {
    Path game = write("sources/Pennies.java", PENNIES);
    Path helper = write("sources/Prize.java", "class Prize { static double get() { return 2; } }");
    assertThat(valueOfPennies(game.getParent())).isCloseTo(0.2, within(1e-3));

    write("sources/Prize.java", "public class Prize { public static double get() { return 2; } }");
    jarOf(helper, "mixed/prize.jar");
    Path withLibrary = write("mixed/Pennies.java", PENNIES);
    assertThat(valueOfPennies(withLibrary.getParent())).isCloseTo(0.2, within(1e-3));

    Path jar = jarOf(withLibrary, "jars/pennies.jar");
    Files.copy(folder.resolve("mixed/prize.jar"), jar.resolveSibling("prize.jar"));
    assertThat(valueOfPennies(jar.getParent())).isCloseTo(0.2, within(1e-3));
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      assertThat(zip.getPath("Prize.class")).doesNotExist();
      assertThat(Files.readAllBytes(zip.getPath("Pennies.class"))[7])
          .as("the version of Java 17")
          .isEqualTo((byte) 61);
    }
  }

  @Test
  void aSuiteNoticesWhatAGameReadsBesideItsCode() throws IOException {
    Path prize = write("prize.txt", "2");
    write("Pennies.java", PENNIES);
    write(
        "Prize.java",
        "class Prize { static double get() { try { return Double.parseDouble(java.nio.file.Files.readString(java.nio.file.Path.of(\""
            + prize
            + "\"))); } catch (Exception e) { throw new RuntimeException(e); } } }");
    Path suite = write("s.yaml", "plugins: Pennies.java\ngames: [pennies]\nsolvers: [cfr+]\n");
    Path out = folder.resolve("out");
    Cli.run("run", suite, "--out", out).succeeded();
    assertThat(Cli.run("run", suite, "--out", out).succeeded().err()).contains("skipping 1 ");
    write("prize.txt", "9");
    assertThat(Cli.run("run", suite, "--out", out).succeeded().err())
        .contains("the game pennies has changed");
    assertThat(Double.parseDouble(Cli.rows(out.resolve("summary.csv")).get(0).get("value")))
        .isCloseTo(2.0 / 3, within(1e-3));

    write("prize.txt", "9x");
    Cli broken = Cli.run("run", suite, "--out", out);
    assertThat(broken.code()).isNotZero();
    assertThat(broken.err()).contains("9x");
  }

  @Test
  void aModulesJarWithoutItsServiceFileIsNamed() throws IOException {
    writeAll("plain", "");
    Path jar = jarOf(folder.resolve("plain/Steep.java"), "steep.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.delete(zip.getPath("META-INF/services/com.google.inject.Module"));
    }
    assertThat(solve(folder.resolve("plain/Mine.java"), jar).err())
        .contains("warning: " + jar + " provides no plugin");
  }

  @Test
  void aLibraryMayComeApartFromItsPluginButNotInTwoVersions() throws IOException {
    write("sources/Pennies.java", PENNIES);
    String prize = "public class Prize { public static double get() { return 2; } }";
    Path library = jarOf(write("sources/Prize.java", prize), "two.jar");
    Path other = jarOf(write("sources/Prize.java", prize.replace('2', '9')), "nine.jar");
    Path game = write("alone/Pennies.java", PENNIES);
    Cli.run("check", game, "--plugins", library).succeeded();
    Cli.run("solve", "pennies", "--plugins", game, "--plugins", library, "--plugins", other)
        .refused("different versions of Prize", "nine.jar");
  }

  @Test
  void bracketsInATextAreNoSweep() throws IOException {
    write(
        "Pennies.java",
        PENNIES
            .replace("Prize.get()", "2")
            .replace(
                "public State",
                """
      public List<Parameter<?>> parameters() { return List.of(Parameter.text("prizes", "a list")); }
      public State"""));
    Path suite =
        write("s.yaml", "{plugins: Pennies.java, games: ['pennies(prizes=[1,2])'], solvers: cfr+}");
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv"))).hasSize(1);
  }
}
