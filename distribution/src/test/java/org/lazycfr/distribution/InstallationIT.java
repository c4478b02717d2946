package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked where a user might put it. */
class InstallationIT {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void runsThroughALinkWithoutMavenAndLoadsADroppedInJar() throws IOException {
    Path home = Workspace.unpack(folder.resolve("Program Files"));
    assertThat(home.resolve("plugins")).isEmptyDirectory();
    assertThat(home.resolve("lazycfr.cmd")).content().contains("lazycfr.jar\" %*\r\n");
    assertThat(home.resolve("completion/lazycfr.bash")).content().contains("--segmentation");
    assertThat(Workspace.find(home, "spark")).isEmpty();

    Path bin = Files.createDirectory(folder.resolve("bin"));
    Path link =
        Files.createSymbolicLink(bin.resolve("lazycfr"), Path.of("../Program Files/lazycfr"));
    assertThat(
            Files.writeString(bin.resolve("mvn"), "#!/bin/sh\nexit 1\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    Map<String, String> path = Map.of("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    Path work = Files.createDirectory(folder.resolve("work"));

    new Program(work, path, link, "run", home.resolve("suites/quickstart.yaml"), "--jobs", "2")
        .exitsWith(0);
    assertThat(work.resolve("results/quickstart/figures/kuhn_nodes.pdf")).isNotEmptyFile();

    Files.copy(Workspace.examplePlugin(), home.resolve("plugins/example.jar"));
    String result =
        new Program(
                work,
                path,
                link,
                "solve",
                "submarine(cells=4,shots=1)",
                "--segmentation",
                "on-path",
                "--json")
            .exitsWith(0)
            .out();
    assertThat(new ObjectMapper().readTree(result).get("value").asDouble())
        .isCloseTo(0.5, within(1e-3));
  }

  @Test
  @Tag("slow")
  void solvesTheExampleGameWithTheExampleRule() throws IOException {
    String result =
        Program.run(
            folder,
            Workspace.launcher(),
            "solve",
            "submarine",
            "--segmentation",
            "on-path",
            "--plugins",
            Workspace.examplePlugin());
    assertThat(result).contains("on-path(patience=5)", "stopped by: target");
  }

  /**
   * With this heap the first is refused by its size, the second while compiling, the third by its
   * solver.
   */
  @ParameterizedTest
  @ValueSource(strings = {"leduc-15", "leduc-12", "leduc-10"})
  void aGameTooLargeForTheHeapIsRefusedWithAdvice(String game) throws IOException {
    Program program =
        new Program(
            folder,
            Map.of("JAVA_OPTS", "-Xmx48m -XX:+UseG1GC"),
            Workspace.launcher(),
            "solve",
            game,
            "--form=histories");
    assertThat(program.exitsWith(2).err())
        .contains("JAVA_OPTS=-Xmx")
        .doesNotContain("OutOfMemoryError", "\tat ");
  }

  @Test
  @Tag("slow")
  void compilesAFormulaWithNoJavaCompiler() throws IOException {
    Map<String, String> noCompiler =
        Map.of(
            "JAVA_OPTS",
            "--limit-modules=java.se,jdk.unsupported,jdk.management,jdk.zipfs,jdk.incubator.vector");
    Program program =
        new Program(
            folder,
            noCompiler,
            Workspace.launcher(),
            "solve",
            "leduc",
            "--segmentation",
            "when(due=\"waiting_mass > 0.03 * chance_mass / sqrt(round)\")");
    assertThat(program.exitsWith(0).out()).contains("stopped by: target");
  }

  @Test
  @Tag("slow")
  void provesAValue() throws IOException {
    assertThat(Program.run(folder, Workspace.launcher(), "solve", "kuhn", "--exact"))
        .contains("-1/18");
  }

  /** In 300 MB it cannot be compiled, and in 1 GB it can, but not solved. */
  @Test
  @Tag("slow")
  void theFirstAdviceIsEnoughForTheSolver() throws IOException {
    Program program =
        new Program(
            folder,
            Map.of("JAVA_OPTS", "-Xmx300m"),
            Workspace.launcher(),
            "solve",
            "leduc-15",
            "--max-time=1s");
    assertThat(program.exitsWith(0).err())
        .contains("growing form", "JAVA_OPTS=-Xmx4g would hold it")
        .doesNotContain("compiled");
  }

  @Test
  void aStrategyOrALockMayComeThroughAPipe() throws IOException {
    Files.writeString(
        folder.resolve("s.csv"), "player,infoset,action,probability\n0,card 1,bet,1\n");
    String script =
        "gzip <s.csv | \"$0\" evaluate kuhn --strategy /dev/stdin && \"$0\" solve kuhn --lock <(cat s.csv)";
    assertThat(Program.run(folder, "bash", "-c", script, Workspace.launcher()))
        .contains("guarantee", "1 infoset, which");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_YY.UTF-8"})
  void writesAnyFileNameInAPlainOrMissingLocaleAndNoticesAFullOutput(String locale)
      throws IOException {
    Assumptions.assumeTrue(
        Files.exists(Path.of("/dev/full")), "this system has no device that is always full");
    String script =
        "name=$(printf 'sp\\303\\251l.efg'); \"$0\" export kuhn --out \"$name\" && rm \"$name\" || exit 9; \"$0\" list >/dev/full";
    Program program =
        new Program(folder, Map.of("LC_ALL", locale), "bash", "-c", script, Workspace.launcher());
    assertThat(program.exitsWith(1).err()).contains("cannot write to standard output");
  }

  @Test
  @Tag("slow")
  void theReadmesLibraryExampleCompilesAndRuns() throws IOException {
    String readme = Files.readString(Workspace.CHECKOUT.resolve("README.md"));
    String library = Files.readString(Workspace.CHECKOUT.resolve("docs/library.md"));
    String pom = Files.readString(Workspace.CHECKOUT.resolve("examples/plugin/pom.xml"));
    Files.writeString(
        folder.resolve("pom.xml"),
        pom.replaceFirst("(?s)<dependencies>.*</dependencies>", blocks(library, "xml")));
    Files.writeString(
        Files.createDirectories(folder.resolve("src/main/java")).resolve("Main.java"),
        """
        import java.util.*;
        import org.lazycfr.api.*;
        import org.lazycfr.engine.*;
        public class Main { public static void main(String[] args) { { %s } { %s } } }
        """
            .formatted(blocks(readme, "java"), blocks(library, "java")));
    Workspace.maven(
        folder,
        "compile",
        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies");
    String out =
        Program.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-cp",
            "target/classes:target/dependency/*",
            "Main");
    assertThat(out).contains("-0.055", "call=0.33", "heads=0.4");
  }

  private static String blocks(String markdown, String language) {
    String code =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(markdown)
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    assertThat(code).as("a block of " + language).isNotEmpty();
    return code;
  }
}
