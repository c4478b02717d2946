package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiHasAccessModifier;
import japicmp.util.ModifierHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the public packages with those of each release, built from its commit. */
@Tag("slow")
class ReleasesIT {
  /** What programs and plugins may name in their builds. All other artifacts are internal. */
  private static final Pattern PUBLIC_ARTIFACT =
      Pattern.compile(
          "api|engine|testkit|runner(-spark)?|solvers-.*|games-(?!random).*|lab-suites");

  /**
   * For each artifact with a public package, the module that gives a program that package today.
   */
  private static final Map<String, String> PUBLIC_PACKAGES =
      Map.of("api", "api", "engine", "engine", "testkit", "testkit", "runner", "lab/suites");

  private static final Pattern OWN_ARTIFACT = Pattern.compile("</parent>\\s*<artifactId>(.*?)<");

  @ParameterizedTest
  @CsvSource({"0.1.0, f987bcb", "0.2.0, 30ecec9", "0.3.0, 90b5753", "0.4.0, 9f1c5a7"})
  void whatWasCompiledAgainstAReleaseStillLinks(
      String version, String commit, @TempDir Path release) throws IOException {
    Program.run(release, "git", "clone", "--no-checkout", Workspace.CHECKOUT, ".");
    Program.run(release, "git", "checkout", commit);
    Workspace.maven(
        release,
        "-Dquick",
        "-Dmaven.test.skip",
        "-P!notices",
        "-am",
        "-pl",
        "testkit,runner",
        "package");

    PUBLIC_PACKAGES.forEach(
        (then, now) ->
            assertThat(
                    breaks(
                        jar(release, then, version),
                        jar(Workspace.CHECKOUT, now, Workspace.VERSION)))
                .as(then)
                .isEmpty());
    assertThat(
            breaks(
                jar(Workspace.CHECKOUT, "lab/suites", Workspace.VERSION),
                jar(release, "api", version)))
        .as("a class that is missing is a break")
        .contains("org.lazycfr.suites.SuiteRun");
    assertThat(publicArtifacts(release))
        .contains("api")
        .isSubsetOf(publicArtifacts(Workspace.CHECKOUT));
  }

  private static JApiCmpArchive jar(Path checkout, String module, String version) {
    String name = module.equals("runner") ? "lazycfr" : module.replace('/', '-') + "-" + version;
    return new JApiCmpArchive(
        checkout.resolve(module + "/target/" + name + ".jar").toFile(), version);
  }

  /** The public classes that code for the earlier jar could not use in the later one. */
  private static List<String> breaks(JApiCmpArchive earlier, JApiCmpArchive later) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    // Internal classes may extend others that have since moved, or a library's.
    options
        .getIgnoreMissingClasses()
        .setIgnoreMissingClassRegularExpression(
            List.of(Pattern.compile("org\\.lazycfr\\.internal\\..*|(?!org\\.lazycfr).*")));
    return new JarArchiveComparator(options)
        .compare(earlier, later).stream()
            .filter(type -> !type.getFullyQualifiedName().startsWith("org.lazycfr.internal."))
            .filter(type -> visibleChanges(type).anyMatch(ReleasesIT::isBreak))
            .map(JApiClass::getFullyQualifiedName)
            .toList();
  }

  /** A class's own verdict would also count the members that only its package can use. */
  private static Stream<JApiCompatibilityChange> visibleChanges(JApiClass type) {
    return Stream.of(
            List.of(type, type.getSuperclass()),
            type.getInterfaces(),
            visible(type.getConstructors()),
            visible(type.getMethods()),
            visible(type.getFields()))
        .<JApiCompatibility>flatMap(List::stream)
        .flatMap(part -> part.getCompatibilityChanges().stream());
  }

  private static <T extends JApiHasAccessModifier> List<T> visible(List<T> members) {
    return members.stream()
        .filter(member -> ModifierHelper.matchesModifierLevel(member, AccessModifier.PROTECTED))
        .toList();
  }

  /** Source counts too: a new abstract method links, and then fails in the plugin that lacks it. */
  private static boolean isBreak(JApiCompatibilityChange change) {
    return !change.isBinaryCompatible() || !change.isSourceCompatible();
  }

  /** A module keeps its coordinates wherever its folder moves. */
  private static List<String> publicArtifacts(Path checkout) throws IOException {
    List<String> artifacts = new ArrayList<>();
    for (Path pom : Workspace.find(checkout, "pom.xml")) {
      Matcher own = OWN_ARTIFACT.matcher(Files.readString(pom));
      if (own.find() && !checkout.relativize(pom).toString().contains("target")) {
        artifacts.add(own.group(1));
      }
    }
    return artifacts.stream().filter(PUBLIC_ARTIFACT.asMatchPredicate()).toList();
  }
}
