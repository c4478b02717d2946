package org.lazycfr.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lazycfr.internal.fixtures.PluginFolder.PENNIES;
import static org.lazycfr.internal.plugin.LoadedPlugins.assertRefused;
import static org.lazycfr.internal.plugin.LoadedPlugins.load;
import static org.lazycfr.internal.plugin.LoadedPlugins.nashConvWith;
import static org.lazycfr.internal.plugin.LoadedPlugins.plainRun;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.fixtures.PluginFolder;

/** Plugins, modules and the classes that they need, in separate files. */
class ClassSharingTest {
  private static final String POLICY =
      """
      import org.lazycfr.api.*;
      public class Mine implements SegmentationPolicy {
        @jakarta.inject.Inject Config config;
        public String name() { return "mine"; }
        public String description() { return "Due once in a period"; }
        public Rule create(Arguments a) { return i -> i.round() % config.period == 0; }
      }
      """;
  private static final String MODULE =
      """
      public class Slow extends com.google.inject.AbstractModule {
        protected void configure() { Config c = new Config(); c.period = 5; bind(Config.class).toInstance(c); }
      }
      """;
  private static final String CONFIG = "public class Config { public int period = 1; }";
  private static final String PRIZE =
      "public class Prize { public static double get() { return 2; } }";

  private final Path folder;
  private final PluginFolder plugins;

  ClassSharingTest(@TempDir Path folder) {
    this.folder = folder;
    plugins = new PluginFolder(folder);
  }

  private void writeAll(String in, String header) throws IOException {
    plugins.write(in + "/Mine.java", header + POLICY);
    plugins.write(in + "/Slow.java", header + MODULE);
    plugins.write(in + "/Config.java", header + CONFIG);
  }

  private static void assertModuleSetsThePeriod(Path... paths) {
    assertThat(nashConvWith("mine", paths))
        .isEqualTo(nashConvWith("every(rounds=5)"))
        .isNotEqualTo(nashConvWith("every(rounds=1)"));
  }

  private static void assertPrizeIsFound(Path... paths) {
    assertThat(plainRun("pennies", paths).solve().value()).isCloseTo(0.2, within(1e-3));
  }

  @Test
  void aModuleBindsForAPluginInAnotherFile() throws IOException {
    writeAll("plain", "");
    assertModuleSetsThePeriod(folder.resolve("plain/Mine.java"), folder.resolve("plain/Slow.java"));
    assertModuleSetsThePeriod(folder.resolve("plain"));
    writeAll("root/org/mine", "package org.mine;\n");
    assertModuleSetsThePeriod(folder.resolve("root"));
    assertModuleSetsThePeriod(
        plugins.jarOf(folder.resolve("plain/Slow.java"), "jars/slow.jar"),
        plugins.jarOf(folder.resolve("plain/Mine.java"), "jars/mine.jar"));
  }

  @Test
  void twoVersionsOfABoundClassAreNamed() throws IOException {
    plugins.write("one/Config.java", CONFIG);
    plugins.write("other/Config.java", CONFIG.replace('1', '2'));
    assertRefused(
        () ->
            nashConvWith(
                "mine",
                plugins.write("one/Mine.java", POLICY),
                plugins.write("other/Slow.java", MODULE)),
        "two classes named Config",
        "Mine.java",
        "Slow.java");
  }

  @Test
  void aNeededClassMayLieBesideAPluginAsASourceOrAsAJar() throws IOException {
    Path game = plugins.write("sources/Pennies.java", PENNIES);
    plugins.write("sources/Prize.java", PRIZE.replace("public ", ""));
    assertPrizeIsFound(game.getParent());

    plugins.jarOf(plugins.write("sources/Prize.java", PRIZE), "mixed/prize.jar");
    Path withLibrary = plugins.write("mixed/Pennies.java", PENNIES);
    assertPrizeIsFound(withLibrary.getParent());

    Path jar = plugins.jarOf(withLibrary, "jars/pennies.jar");
    Files.copy(folder.resolve("mixed/prize.jar"), jar.resolveSibling("prize.jar"));
    assertPrizeIsFound(jar.getParent());
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      assertThat(zip.getPath("Prize.class")).doesNotExist();
      assertThat(Files.readAllBytes(zip.getPath("Pennies.class"))[7])
          .as("the version of Java 17")
          .isEqualTo((byte) 61);
    }
  }

  @Test
  void aModulesJarWithoutItsServiceFileIsNamed() throws IOException {
    writeAll("plain", "");
    Path jar = plugins.jarOf(folder.resolve("plain/Slow.java"), "slow.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.delete(zip.getPath("META-INF/services/com.google.inject.Module"));
    }
    assertThat(load(folder.resolve("plain/Mine.java"), jar).warnings())
        .singleElement()
        .asString()
        .contains("warning: " + jar + " provides no plugin");
  }

  @Test
  void aLibraryMayComeApartFromItsPluginButNotInTwoVersions() throws IOException {
    plugins.write("sources/Pennies.java", PENNIES);
    Path library = plugins.jarOf(plugins.write("sources/Prize.java", PRIZE), "two.jar");
    Path other =
        plugins.jarOf(plugins.write("sources/Prize.java", PRIZE.replace('2', '9')), "nine.jar");
    Path game = plugins.write("alone/Pennies.java", PENNIES);
    assertPrizeIsFound(game, library);
    assertThat(load(library).withPlugins(List.of(game)).loadedFrom(List.of(game)))
        .as("the library may be loaded first")
        .hasSize(1);
    assertRefused(
        () -> plainRun("pennies", game, library, other).solve(),
        "different versions of Prize",
        "nine.jar");
  }
}
