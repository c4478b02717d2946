package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the tests share, each made once and outside the checkout: an installation and a plugin jar.
 */
final class Workspace {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("lazycfr.version");
  static final Path SCRATCH = unchecked(Workspace::scratchFolder);

  private static final Supplier<Path> HOME =
      Suppliers.memoize(() -> unchecked(() -> unpack(SCRATCH.resolve("shared installation"))));
  private static final Supplier<Path> REPOSITORY =
      Suppliers.memoize(() -> unchecked(Workspace::repositoryWithThisBuild));
  private static final Supplier<Path> PLUGIN =
      Suppliers.memoize(() -> unchecked(Workspace::buildExamplePlugin));

  private Workspace() {}

  static Path launcher() {
    return HOME.get().resolve("lazycfr");
  }

  static Path examplePlugin() {
    return PLUGIN.get();
  }

  /** Unpacks the archive with its permissions, and returns the launcher's folder. */
  static Path unpack(Path target) throws IOException {
    Path archive = Path.of("target", "lazycfr-" + VERSION + ".zip");
    try (FileSystem zip =
        FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true))) {
      Path home = zip.getPath("lazycfr-" + VERSION);
      copyTree(home, target);
      Files.setPosixFilePermissions(
          target.resolve("lazycfr"), Files.getPosixFilePermissions(home.resolve("lazycfr")));
    }
    return target;
  }

  /** Runs Maven on an outside project, as if this build had been installed. */
  static String maven(Path project, String... goals) throws IOException {
    List<Object> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                "-B",
                "-Dmaven.repo.local=" + REPOSITORY.get()));
    command.addAll(List.of(goals));
    return new Program(project, Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"), command.toArray())
        .exitsWith(0)
        .out();
  }

  /** The files below a folder whose names start with the prefix, in order. */
  static List<Path> find(Path folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .sorted()
          .toList();
    }
  }

  private static Path buildExamplePlugin() throws IOException {
    Path project = copyTree(HOME.get().resolve("examples/plugin"), SCRATCH.resolve("plugin"));
    assertThat(maven(project, "package"))
        .contains("Tests run: 32, Failures: 0, Errors: 0, Skipped: 0");
    return project.resolve("target/example-plugin.jar");
  }

  /**
   * Links to all of the user's local repository but our own group, so that nothing is installed
   * there.
   */
  private static Path repositoryWithThisBuild() throws IOException {
    Path real = Path.of(System.getProperty("maven.repository"));
    Path repository = SCRATCH.resolve("repository");
    linkAllBut("org", real, repository);
    linkAllBut("lazycfr", real.resolve("org"), repository.resolve("org"));
    for (String name :
        List.of(
            ".",
            "api",
            "text",
            "forms/common",
            "forms/ranges",
            "forms/histories",
            "forms/compact",
            "forms/growing",
            "forms/exact",
            "engine",
            "games-random",
            "testkit",
            "games-kuhn",
            "games-leduc",
            "solvers-cfr",
            "solvers-lazy")) {
      Path module = CHECKOUT.resolve(name);
      String artifact = name.equals(".") ? "parent" : name.replace('/', '-');
      Path folder =
          Files.createDirectories(repository.resolve("org/lazycfr/" + artifact + "/" + VERSION));
      String file = artifact + "-" + VERSION;
      Files.copy(module.resolve("pom.xml"), folder.resolve(file + ".pom"));
      if (!artifact.equals("parent")) {
        Files.copy(module.resolve("target/" + file + ".jar"), folder.resolve(file + ".jar"));
      }
    }
    return repository;
  }

  private static void linkAllBut(String name, Path source, Path target) throws IOException {
    Files.createDirectories(target);
    for (Path entry : MoreFiles.listFiles(source)) {
      if (!entry.endsWith(name)) {
        Files.createSymbolicLink(target.resolve(entry.getFileName()), entry);
      }
    }
  }

  private static Path copyTree(Path source, Path target) throws IOException {
    for (Path entry : find(source, "")) {
      Files.copy(entry, target.resolve(source.relativize(entry).toString()));
    }
    return target;
  }

  private static Path scratchFolder() throws IOException {
    Path folder = Files.createTempDirectory("lazycfr");
    // This deletes a link, and never what it points to.
    Runnable delete =
        () ->
            unchecked(
                () -> {
                  MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
                  return folder;
                });
    Runtime.getRuntime().addShutdownHook(new Thread(delete));
    return folder;
  }

  private static Path unchecked(Callable<Path> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
