package org.lazycfr.internal.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.plugin.Digests;
import org.lazycfr.internal.results.Manifest;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.text.FileNames;

/** Chooses a suite's result folder, and keeps the suite out of any that is another's. */
public record SuiteFolder(Suite suite, Path file) {
  private static final int DIGEST_SHOWN = 6;

  /**
   * The folder under the parent that has the suite's name. Names that differ only in what a file
   * name drops stay apart.
   */
  public Path under(Path parent) {
    return under(parent, true);
  }

  /**
   * The folder for a run with {@code --game}, which must not take that of the suite's own games.
   */
  public Path byNameUnder(Path parent) {
    return under(parent, false);
  }

  private Path under(Path parent, boolean followsFile) {
    Path named = parent.resolve(FileNames.slug(suite.name()));
    Path distinct =
        parent.resolve(
            FileNames.slug(suite.name())
                + "-"
                + Digests.of(suite.name()).substring(0, DIGEST_SHOWN));
    for (Path used : List.of(named, distinct, parent.resolve(FileNames.asciiSlug(suite.name())))) {
      if (Manifest.ifReadable(used)
          .filter(manifest -> hasSameName(manifest) || (followsFile && hasSameFile(used, manifest)))
          .isPresent()) {
        return used;
      }
    }
    return Manifest.ifReadable(named).isPresent() ? distinct : named;
  }

  /**
   * Refuses a folder whose tables {@code solve} or another suite wrote. A suite stays itself when
   * its name is edited, or its file is moved.
   */
  public void requireOurs(ResultFolder folder) {
    Path path = folder.path();
    Optional<Manifest> other =
        folder
            .manifest()
            .filter(
                manifest ->
                    !hasSameFile(path, manifest)
                        && !(hasSameName(manifest) && !isRival(path, manifest)));
    if (other.isPresent()) {
      String source =
          other.get().suite().isEmpty()
              ? ""
              : ", from " + path.resolve(other.get().suite()).normalize();
      throw new BadInputException(
          "%s holds the results of '%s'%s, and this suite would replace their tables. %s"
              .formatted(path, other.get().name(), source, ResultFolder.WAY_OUT));
    }
  }

  public void claim(ResultFolder folder, TuningResult tuned) {
    Path from = real(folder.path());
    Path to = real(file);
    // On Windows there is no relative path between two drives.
    Path relative = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    folder.describe(
        new Manifest(suite.name(), suite.baseline())
            .withSuite(relative.toString(), suite.figures())
            .withTuning(tuned));
  }

  private boolean hasSameName(Manifest manifest) {
    return manifest.name().equals(suite.name());
  }

  private boolean hasSameFile(Path folder, Manifest manifest) {
    return sourceOf(folder, manifest).filter(source -> real(source).equals(real(file))).isPresent();
  }

  /** Whether the folder's suite is still there, and is not just a copy of this one. */
  private boolean isRival(Path folder, Manifest manifest) {
    Provenance contents = new Provenance();
    return sourceOf(folder, manifest)
        .filter(source -> !contents.checksum(source).equals(contents.checksum(file)))
        .isPresent();
  }

  private static Optional<Path> sourceOf(Path folder, Manifest manifest) {
    try {
      return Optional.of(folder.resolve(manifest.suite())).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A suite may come through a pipe, which has no real path. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
