package org.lazycfr.internal.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.checkpoint.AtomicFile;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.FileNames;
import org.lazycfr.internal.text.Json;

/**
 * An output folder, held by one process at a time. The system frees the lock of one that is killed.
 */
public final class ResultFolder implements AutoCloseable {
  private static final List<String> OUR_NAMES =
      List.of(Tables.SUMMARY, Tables.CURVES, Tables.DIAGNOSTICS, "report.html", "figures", "runs");
  private static final int DIGEST_SHOWN = 12;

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
  public static ResultFolder openForRuns(Path path) {
    if (Manifest.load(path).isEmpty()) {
      for (String name : OUR_NAMES) {
        if (Files.exists(path.resolve(name))) {
          throw new BadInputException(
              "%s holds %s but no %s, so it is not a result folder. Choose another folder."
                  .formatted(path, name, Manifest.FILE));
        }
      }
    }
    return open(path);
  }

  /** Creates or opens a folder, and locks it. */
  public static ResultFolder open(Path path) {
    try {
      Files.createDirectories(path);
      FileChannel channel =
          FileChannel.open(
              path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock(channel)) {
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

  public void describe(Manifest manifest) {
    Json.save(path.resolve(Manifest.FILE), manifest);
  }

  /** The run folders that are there. */
  public List<RunFolder> runs() {
    Path runs = path.resolve("runs");
    if (!Files.isDirectory(runs)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(runs)) {
      return entries.filter(Files::isDirectory).sorted().map(RunFolder::new).toList();
    } catch (IOException e) {
      throw AtomicFile.failure("list", runs, e);
    }
  }

  /** Finds each task's folder by a digest of it, so that a new label does not make a new run. */
  public Function<Task, RunFolder> locator(Function<RunSpec, String> digest) {
    Map<String, RunFolder> byDigest = new HashMap<>();
    runs().forEach(run -> byDigest.put(run.id().substring(run.id().lastIndexOf('_') + 1), run));
    return task -> {
      String suffix = digest.apply(task.spec()).substring(0, DIGEST_SHOWN);
      String seed = task.spec().setup().usesSeed() ? "_seed" + task.spec().seed() : "";
      String name =
          FileNames.slug(task.game()) + "_" + FileNames.slug(task.label()) + seed + "_" + suffix;
      return byDigest.getOrDefault(suffix, new RunFolder(path.resolve("runs").resolve(name)));
    };
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw AtomicFile.failure("unlock", path, e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
