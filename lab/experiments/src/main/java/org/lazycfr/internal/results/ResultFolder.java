package org.lazycfr.internal.results;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.text.FileNames;
import org.lazycfr.internal.text.Json;

/**
 * An output folder, held by one process at a time. The system frees the lock of one that is killed.
 */
public final class ResultFolder implements AutoCloseable {
  /** What to do about a folder that cannot be used as it is. */
  public static final String WAY_OUT =
      "Choose another --out, or add --afresh, which moves all that is there into a subfolder.";

  /** What to do about one run's file that a suite cannot use. */
  public static final String WAY_PAST_FILE =
      "It is untouched. Add --afresh, which moves all results into a subfolder and starts again. With only that file deleted, the other runs are kept.";

  public static final String STRATEGY_PAGE = "strategy.html";

  /** The subfolder of a tuning's trials, which has runs like any result folder. */
  public static final String TUNING = "tuning";

  private static final String RUNS = "runs";
  private static final List<String> OUR_NAMES =
      List.of(
          Tables.SUMMARY,
          Tables.CURVES,
          Tables.DIAGNOSTICS,
          Tables.COUNTERS,
          Tables.PROFILE,
          Tables.LEVELS,
          UnfinishedSuite.FILE,
          "report.html",
          STRATEGY_PAGE,
          "figures",
          InputCopies.FOLDER,
          RUNS);

  /**
   * Written since 0.4.0. Folders that earlier releases accepted may hold users' files of these
   * names.
   */
  private static final List<String> NEWER_NAMES = List.of(Tables.TRIALS, Tables.FOR_PAPERS, TUNING);

  /** Takes the lock, or gives null if another process has it. */
  @FunctionalInterface
  interface Locker {
    @Nullable FileLock tryLock(FileChannel channel) throws IOException;
  }

  private final Path path;
  private final FileChannel lock;

  private ResultFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /**
   * Creates or opens a folder for runs. One that holds other people's files of our names is
   * refused.
   */
  public static ResultFolder openForRuns(Path path, Consumer<String> warnings) {
    if (!Files.exists(path.resolve(Manifest.FILE))) {
      for (String name : OUR_NAMES) {
        if (Files.exists(path.resolve(name))) {
          throw new BadInputException(
              "%s holds %s but no %s, so it is not a result folder. Choose another folder with --out."
                  .formatted(path, name, Manifest.FILE));
        }
      }
    }
    return open(path, warnings);
  }

  /** Creates or opens a folder, and locks it. */
  public static ResultFolder open(Path path, Consumer<String> warnings) {
    return open(path, warnings, FileChannel::tryLock);
  }

  static ResultFolder open(Path path, Consumer<String> warnings, Locker locker) {
    try {
      Files.createDirectories(path);
      FileChannel channel =
          FileChannel.open(
              path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isHeldByAnother(channel, locker, path, warnings)) {
        channel.close();
        throw new BadInputException(
            path + " is in use by another lazycfr process. Wait for it, or choose another folder.");
      }
      return new ResultFolder(path, channel);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write to the folder " + path + ": " + AtomicFile.reason(e), e);
    }
  }

  public Path path() {
    return path;
  }

  /** The manifest, if the folder has been used. */
  public Optional<Manifest> manifest() {
    try {
      return Manifest.load(path);
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + ". " + WAY_OUT, e);
    }
  }

  public void describe(Manifest manifest) {
    Json.save(path.resolve(Manifest.FILE), manifest);
  }

  /** The run folders that are there. */
  public List<RunFolder> runs() {
    return runsIn(path);
  }

  /** The run folders of a result folder that is only read, and so is not locked. */
  static List<RunFolder> runsIn(Path folder) {
    Path runs = folder.resolve(RUNS);
    if (!Files.isDirectory(runs)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(runs)) {
      return entries.filter(Files::isDirectory).sorted().map(RunFolder::new).toList();
    } catch (IOException e) {
      throw AtomicFile.failure("list", runs, e);
    }
  }

  /** Names a run's folder, which is not created yet. */
  public RunFolder newRun(Task task, String digest) {
    String seed = task.spec().method().usesSeed() ? "_seed" + task.spec().seed() : "";
    return new RunFolder(
        path.resolve(RUNS)
            .resolve(
                FileNames.slug(task.game())
                    + "_"
                    + FileNames.slug(task.label())
                    + seed
                    + (task.repeat() > 0 ? "_repeat" + task.repeat() : "")
                    + "_"
                    + digest));
  }

  /** Moves all of our files into a new subfolder, which is a result folder in its turn. */
  public void setAside(Consumer<String> notes) {
    if (!Files.exists(path.resolve(Manifest.FILE))) {
      return;
    }
    Path aside =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> path.resolve("earlier-" + number))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    AtomicFile.createFolder(aside);
    // The manifest goes last, so that a folder which is half moved is still ours.
    for (String name : Iterables.concat(OUR_NAMES, NEWER_NAMES, List.of(Manifest.FILE))) {
      try {
        if (Files.exists(path.resolve(name))) {
          Files.move(path.resolve(name), aside.resolve(name));
        }
      } catch (IOException e) {
        throw AtomicFile.failure("move", path.resolve(name), e);
      }
    }
    notes.accept("moved the earlier results to " + aside);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw AtomicFile.failure("unlock", path, e);
    }
  }

  private static boolean isHeldByAnother(
      FileChannel channel, Locker locker, Path path, Consumer<String> warnings) {
    try {
      return locker.tryLock(channel) == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      warnings.accept(
          "warning: the file system of %s has no locks (%s). See to it that only one lazycfr uses the folder at a time."
              .formatted(path, e.getMessage()));
      return false;
    }
  }
}
