package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Headless Chromium. */
final class Browser {
  private Browser() {}

  private static Optional<Path> chromium() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            entry ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(entry, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Skips the tests where there is none, unless the build demands it. */
  static void require() {
    if (chromium().isEmpty() && !Boolean.getBoolean("lazycfr.requireBrowser")) {
      System.err.println("Skipping the browser test: there is no Chromium on the PATH.");
      Assumptions.abort("no Chromium");
    }
  }

  /** The one line that a page logs with this script after it. */
  static String probe(Path original, String script) throws IOException {
    Path folder = original.getParent();
    Path page =
        Files.writeString(folder.resolve("probed.html"), Files.readString(original) + script);
    List<String> lines =
        open(folder, page.toUri()).err().lines().filter(line -> line.contains("CONSOLE")).toList();
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }

  /** Loads a page. The output is its document once the scripts have run. */
  static Program open(Path folder, URI page) throws IOException {

    List<Object> command =
        new ArrayList<>(
            List.of(
                chromium().orElseThrow(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Workspace.SCRATCH.resolve("browser"),
                "--enable-logging=stderr",
                "--window-size=500,900",
                "--virtual-time-budget=5000",
                "--dump-dom",
                page));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    return new Program(folder, Map.of(), command.toArray()).exitsWith(0);
  }
}
