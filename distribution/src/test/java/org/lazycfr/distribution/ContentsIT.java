package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is shipped beside the program, and what is not. */
class ContentsIT {
  private final Path home = Workspace.launcher().getParent();

  @Test
  void theLibrariesAreThoseOfTheClassPathAndOfTheNotices() throws IOException {
    List<String> jars =
        Workspace.find(home.resolve("lib"), "").stream()
            .map(jar -> home.relativize(jar).toString())
            .filter(name -> name.endsWith(".jar"))
            .toList();
    try (JarFile program = new JarFile(home.resolve("lazycfr.jar").toFile())) {
      assertThat(program.getManifest().getMainAttributes().getValue("Class-Path").split(" "))
          .containsExactlyInAnyOrderElementsOf(jars);
    }
    List<String> listed =
        Pattern.compile("(?m)^\\S+:(\\S+):(\\S+)$")
            .matcher(Files.readString(home.resolve("third-party/README.txt")))
            .results()
            .filter(library -> !library.group(1).equals("echarts"))
            .map(library -> library.group(1) + "-" + library.group(2) + ".jar")
            .toList();
    assertThat(jars.stream().map(jar -> jar.substring("lib/".length())).filter(jar -> !isOurs(jar)))
        .containsExactlyInAnyOrderElementsOf(listed)
        .noneMatch(jar -> jar.matches("(echarts|error_prone|j2objc).*"));
    // Without it, the progress bar dies in its own thread, and says nothing.
    assertThat(jars).anyMatch(jar -> jar.startsWith("lib/jline-terminal"));
  }

  @Test
  void theArchiveCarriesTheTerms() throws IOException {
    assertCarriesTheTerms(home.resolve("third-party"));
  }

  @Test
  @EnabledIfSystemProperty(named = "lazycfr.spark", matches = "true")
  void theSparkJarCarriesTheTerms() throws IOException {
    Path jar = Workspace.CHECKOUT.resolve("runner-spark/target/lazycfr-spark.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      assertCarriesTheTerms(zip.getPath("META-INF/third-party"));
    }
  }

  @Test
  void aReportCarriesTheTermsOfItsChartLibrary(@TempDir Path folder) throws IOException {
    Program.run(folder, Workspace.launcher(), "solve", "kuhn", "--rounds", "2", "--out", "run");
    Program.run(folder, Workspace.launcher(), "report", "run");
    assertThat(Files.readString(folder.resolve("run/report.html")).substring(0, 50_000))
        .contains("Apache ECharts\nCopyright", "END OF TERMS", "Mike Bostock", "Baidu");
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "engine", "testkit", "lab-suites"})
  @DisabledIfSystemProperty(named = "quick", matches = ".*")
  void aPublicModuleHasSourcesAndJavadoc(String module) {
    String stem = "api-docs/" + module + "-" + Workspace.VERSION;
    assertThat(home.resolve(stem + "-sources.jar")).isNotEmptyFile();
    assertThat(home.resolve(stem + "-javadoc.jar")).isNotEmptyFile();
  }

  private static boolean isOurs(String jar) {
    String module = jar.replace("-" + Workspace.VERSION + ".jar", "");
    return Stream.of(module, module.replace('-', '/'))
        .anyMatch(path -> Files.exists(Workspace.CHECKOUT.resolve(path).resolve("pom.xml")));
  }

  private static void assertCarriesTheTerms(Path notices) throws IOException {
    List<String> texts =
        Pattern.compile("licenses/\\w+\\.txt")
            .matcher(Files.readString(notices.resolve("README.txt")))
            .results()
            .map(text -> text.group())
            .toList();
    assertThat(texts).contains("licenses/apache_v2.txt", "licenses/bsd_3.txt", "licenses/mit.txt");
    assertThat(texts).contains("licenses/lgpl_v2_1.txt", "licenses/epl_only_v2.txt");
    assertThat(notices.resolve("README.txt")).content().contains("HiGHS", "SCIP", "Eigen", "Clp");
    assertThat(notices.resolve("licenses/lgpl_v2_1.txt")).content().contains("GNU LESSER");
    assertThat(Workspace.find(notices.resolve("sources"), "jfreechart")).hasSize(1);
    for (String text : texts) {
      assertThat(Files.readString(notices.resolve(text))).isNotBlank().doesNotContain("${");
    }
    assertThat(notices.resolve("libraries/pdfbox-3.0.1-jar/META-INF/LICENSE"))
        .content()
        .contains("Liberation Fonts", "SIL Open Font License");
    assertThat(Workspace.find(notices, "NOTICE").toString())
        .contains("echarts", "pdfbox", "batik", "guice");
  }
}
