package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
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
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the public packages with those of each release, built from its commit. */
@Tag("slow")
class ReleasesIT {
  private static final List<String> PUBLIC_MODULES = List.of("api", "engine", "testkit");

  @ParameterizedTest
  @CsvSource({"0.1.0, f987bcb", "0.2.0, 30ecec9"})
  void whatWasCompiledAgainstAReleaseStillLinks(
      String version, String commit, @TempDir Path release) throws IOException {
    Program.run(release, "git", "clone", "--no-checkout", Workspace.CHECKOUT, ".");
    Program.run(release, "git", "checkout", commit);
    Workspace.maven(release, "-Dquick", "-Dmaven.test.skip", "-am", "-pl", "testkit", "package");

    for (String module : PUBLIC_MODULES) {
      assertThat(
              breaks(
                  jar(release, module, version),
                  jar(Workspace.CHECKOUT, module, Workspace.VERSION)))
          .as(module)
          .isEmpty();
    }
    assertThat(
            breaks(jar(Workspace.CHECKOUT, "api", Workspace.VERSION), jar(release, "api", version)))
        .as("going back does break")
        .contains("org.lazycfr.api.Stable", "org.lazycfr.api.Arguments");
    assertThat(publishedModules(release)).isSubsetOf(publishedModules(Workspace.CHECKOUT));
  }

  private static JApiCmpArchive jar(Path checkout, String module, String version) {
    return new JApiCmpArchive(
        checkout.resolve(module + "/target/" + module + "-" + version + ".jar").toFile(), version);
  }

  /** The public classes that code for the earlier jar could not use in the later one. */
  private static List<String> breaks(JApiCmpArchive earlier, JApiCmpArchive later) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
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

  private static List<Path> publishedModules(Path checkout) throws IOException {
    return MoreFiles.listFiles(checkout).stream()
        .filter(folder -> Files.exists(folder.resolve("pom.xml")))
        .map(Path::getFileName)
        .toList();
  }
}
