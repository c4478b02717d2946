package org.lazycfr.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lazycfr.internal.fixtures.PluginFolder.due;
import static org.lazycfr.internal.plugin.LoadedPlugins.assertRefused;
import static org.lazycfr.internal.plugin.LoadedPlugins.load;
import static org.lazycfr.internal.plugin.LoadedPlugins.nashConvWith;
import static org.lazycfr.internal.plugin.LoadedPlugins.plainRun;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.fixtures.PluginFolder;

/** Plugins as source files and as folders of classes. */
class SourceLoadingTest {
  private final Path folder;
  private final PluginFolder plugins;

  SourceLoadingTest(@TempDir Path folder) {
    this.folder = folder;
    plugins = new PluginFolder(folder);
  }

  @Test
  void aCompilersErrorPointsIntoTheUsersFile() throws IOException {
    Path file = plugins.policySource("Mine", due("infoset.waitingMas() > 0"));
    assertRefused(
        () -> load(file), file + ":5: error: cannot find symbol", "infoset.waitingMas() > 0", "^");
    Files.writeString(
        file,
        Files.readString(plugins.policySource("Mine", due("true")))
            .replace("public class", "class"));
    assertRefused(() -> load(file), "Mine must be public");
    assertRefused(() -> load(Files.writeString(file, "")), "provides no plugin");
    plugins.policySource("Mine", due("1 / (infoset.round() - 2) < 5"));
    assertRefused(() -> nashConvWith("mine", file), "Mine.java:5", "/ by zero");
  }

  @Test
  void aSourceFileMayBeInAPackageUseItsNeighboursAndBeSavedOnWindows() throws IOException {
    plugins.write(
        "org/example/Limit.java",
        "package org.example; class Limit { static int period() { return 3; } }");
    String source =
        "package org.example;\n"
            + Files.readString(
                    plugins.policySource("Mine", due("infoset.round() % Limit.period() == 0")))
                .replace("stranger's", "café");
    Path file =
        Files.writeString(
            folder.resolve("org/example/my rule (2).java"),
            "\uFEFF" + source.replace("\n", "\r\n"),
            StandardCharsets.UTF_16LE);
    Installed<SegmentationPolicy> mine = load(file).get(Kind.POLICY, "mine");
    assertThat(mine.description()).isEqualTo("A café rule");
    assertThat(mine.origin()).isEqualTo(file.toString());
    assertThat(nashConvWith("mine", file)).isEqualTo(nashConvWith("every(rounds=3)"));
  }

  @Test
  void aFolderOfClassesMayBringAModuleAndAPreset() throws IOException {
    Path source =
        plugins.policySource(
            "Mine",
            """
        @jakarta.inject.Inject Long period;
        public Rule create(Arguments arguments) { return infoset -> infoset.round() % period == 0; }
        public static class Bindings extends com.google.inject.AbstractModule {
          protected void configure() { bind(Long.class).toInstance(4L); }
        }
        public static class Method implements SolverPreset {
          public String name() { return "my-method"; }
          public String description() { return "A paper's method"; }
          public String base() { return "plain"; }
          public Preset adjust(Preset base) { return base.withSegmentation("mine").withAveraging("last"); }
        }
        """);
    Path classes = PluginFolder.compile(source, folder.resolve("classes"));
    assertThat(plainRun("kuhn", classes).solver("My-Method").rounds(30).solve().nashConv())
        .isEqualTo(
            plainRun("kuhn")
                .segmentation("every(rounds=4)")
                .averaging("last")
                .rounds(30)
                .solve()
                .nashConv());
  }
}
