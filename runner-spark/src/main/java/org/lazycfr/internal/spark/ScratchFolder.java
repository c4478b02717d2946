package org.lazycfr.internal.spark;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.lazycfr.internal.disk.AtomicFile;

/** A temporary folder that is deleted when it is closed. */
record ScratchFolder(Path path) implements AutoCloseable {
  /** A new folder inside one that Spark cleans up, in case this one is never closed. */
  static ScratchFolder create() {
    Path parent = Path.of(SparkFiles.getRootDirectory());
    try {
      return new ScratchFolder(Files.createTempDirectory(parent, "lazycfr"));
    } catch (IOException e) {
      throw AtomicFile.failure("create a folder in", parent, e);
    }
  }

  @Override
  public void close() {
    try {
      if (Files.exists(path)) {
        MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw AtomicFile.failure("delete", path, e);
    }
  }
}
