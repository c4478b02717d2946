package org.lazycfr.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.PluginJar;

/**
 * A result folder's copies of the files that its runs were made from, so that it can be moved. They
 * lie as the originals did, below the highest folder that the suite's relative paths reach, so that
 * a copied suite runs. A file from elsewhere, or one that has been replaced since, lies under its
 * checksum.
 */
public final class InputCopies {
  static final String FOLDER = "lazycfr-inputs";
  private static final String BY_CHECKSUM = "by-checksum";
  private static final int DIGITS = 12;

  private final Path copies;
  private final Optional<RunRecord> record;
  private final Provenance contents = new Provenance();

  private InputCopies(Path copies, Optional<RunRecord> record) {
    this.copies = copies;
    this.record = record;
  }

  /** The copies in the result folder that holds the run. */
  public static InputCopies of(RunFolder run) {
    return new InputCopies(run.path().resolve("../..").resolve(FOLDER).normalize(), run.load());
  }

  /**
   * Copies what the tasks read, and all that was loaded as plugins.
   *
   * @param suite empty for {@code solve}, whose files are relative to the working folder
   */
  public static void keep(Path results, Optional<Path> suite, List<Task> tasks, Catalog catalog) {
    InputCopies target = new InputCopies(results.resolve(FOLDER), Optional.empty());
    Set<Path> files = new LinkedHashSet<>(suite.stream().toList());
    for (Task task : tasks) {
      task.spec().plugins().forEach(plugin -> files.addAll(plugin.files()));
      if (suite.isPresent() && !task.spec().locks().isEmpty()) {
        files.add(Path.of(task.spec().locks().origin()));
      }
    }
    Path home = suite.map(file -> file.resolveSibling("")).orElse(Path.of("")).toAbsolutePath();
    List<Path> crossed =
        Stream.concat(files.stream(), catalog.jars().stream().map(PluginJar::origin))
            .flatMap(file -> foldersLeft(home, file.toAbsolutePath()))
            .toList();
    Path base =
        crossed.stream()
            .map(folder -> folder.resolve("..").normalize())
            .reduce(home.normalize(), (one, other) -> other.startsWith(one) ? one : other);
    // A path such as empty/../game.efg opens only if the folder that it passes through exists.
    crossed.forEach(
        folder -> AtomicFile.createFolder(target.copies.resolve(base.relativize(folder))));
    // What came through a pipe is gone.
    files.stream().filter(Files::isRegularFile).forEach(file -> target.add(file, file, base));
    for (PluginJar jar : catalog.jars()) {
      Path name =
          Files.isDirectory(jar.origin())
              ? Path.of(jar.origin().toAbsolutePath().normalize() + ".jar")
              : jar.origin();
      target.add(Provenance.contentOf(jar), name, base);
    }
  }

  /**
   * A file with the content that the run read under this name: its copy, or else the file itself,
   * seen from here or from a folder above the run. If there is none, it is the name.
   */
  public Path standIn(Path file) {
    Map<String, String> read =
        record.map(run -> run.checksums(Provenance.INPUT_FILES)).orElse(Map.of());
    String checksum =
        read.getOrDefault(file.toString(), read.get(String.valueOf(file.getFileName())));
    if (checksum == null) {
      return file;
    }
    Stream<Path> fromAbove =
        Stream.iterate(copies.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
            .map(folder -> folder.resolve(file));
    return withChecksum(
            checksum,
            Stream.of(Stream.of(file), named(file.getFileName()), fromAbove)
                .flatMap(paths -> paths))
        .orElse(file);
  }

  /** The plugins that the run used and the catalog lacks: their copies, or else their names. */
  public List<String> missingPlugins(Catalog catalog) {
    Map<String, String> used =
        record.map(run -> run.checksums(Provenance.PLUGIN_JARS)).orElse(Map.of());
    List<String> missing = new ArrayList<>();
    used.forEach(
        (name, checksum) -> {
          if (catalog.jars().stream()
              .noneMatch(
                  jar ->
                      jar.origin().endsWith(name)
                          || contents.checksum(Provenance.contentOf(jar)).equals(checksum))) {
            missing.add(
                withChecksum(
                        checksum,
                        Stream.concat(named(Path.of(name)), named(Path.of(name + ".jar"))))
                    .map(Path::toString)
                    .orElse(name));
          }
        });
    return missing;
  }

  /** The folders that a path leaves by "..", on its way from the suite's folder. */
  private static Stream<Path> foldersLeft(Path home, Path file) {
    return Stream.iterate(
            file,
            path -> path != null && path.startsWith(home) && !path.equals(home),
            Path::getParent)
        .filter(path -> path.endsWith(".."))
        .map(path -> path.resolveSibling("").normalize());
  }

  private void add(Path content, Path name, Path base) {
    Path whole = name.toAbsolutePath().normalize();
    Path copy =
        whole.startsWith(base)
            ? copies.resolve(base.relativize(whole))
            : byChecksum(content, whole);
    try {
      if (Files.exists(copy) && Files.mismatch(content, copy) < 0) {
        return;
      }
      if (Files.exists(copy)) {
        write(copy, byChecksum(copy, whole));
      }
      write(content, copy);
    } catch (IOException e) {
      throw AtomicFile.failure("copy", content, e);
    }
  }

  private static void write(Path content, Path copy) {
    AtomicFile.createFolder(Objects.requireNonNull(copy.getParent()));
    AtomicFile.write(copy, out -> Files.copy(content, out));
  }

  private Path byChecksum(Path content, Path name) {
    return copies
        .resolve(BY_CHECKSUM)
        .resolve(contents.checksum(content).substring(0, DIGITS))
        .resolve(name.getFileName());
  }

  private Optional<Path> withChecksum(String checksum, Stream<Path> candidates) {
    return candidates
        .filter(file -> Files.isRegularFile(file) && contents.checksum(file).equals(checksum))
        .findFirst();
  }

  private Stream<Path> named(Path name) {
    if (!Files.isDirectory(copies)) {
      return Stream.empty();
    }
    try (Stream<Path> all = Files.walk(copies)) {
      return all.filter(file -> file.endsWith(name)).toList().stream();
    } catch (IOException e) {
      throw AtomicFile.failure("list", copies, e);
    }
  }
}
