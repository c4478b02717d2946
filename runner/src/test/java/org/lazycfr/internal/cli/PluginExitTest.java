package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.fixtures.PluginFolder;

/** A plugin that calls System.exit, which takes a process of its own to test. */
class PluginExitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve kuhn --segmentation quitter --plugins",
        "check",
        "run s.yaml --jobs 2 --out out --plugins"
      })
  void endsTheCommandAsAFaultyPlugin(String command) throws IOException, InterruptedException {
    PluginFolder plugins = new PluginFolder(folder);
    plugins.write(
        "s.yaml",
        "{games: kuhn, solvers: [cfr, {solver: lazy-cfr, segmentation: quitter}], stop: {rounds: 1e15}}");
    Path jar =
        plugins.jarOf(
            plugins.policySource("Quitter", PluginFolder.due("{ System.exit(0); return true; }")),
            "quitter.jar");
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    words.addAll(List.of(command.split(" ")));
    words.add(jar.toString());
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(log).content().contains("(Quitter.java:5) called System.exit");
    assertThat(process.exitValue()).isEqualTo(Main.BAD_INPUT);
    if (command.startsWith("run")) {
      assertThat(Cli.find(folder, "checkpoint.bin").toString()).contains("kuhn_cfr_");
    }
  }
}
