package org.lazycfr.internal.report;

import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.drawing.FigureFormat;

/**
 * Remembers which figures a report drew, so that the next report can remove the stale ones without
 * touching the user's own files.
 */
final class DrawnFigures {
  private static final String LIST = ".drawn";

  private DrawnFigures() {}

  static void replace(Path folder, Set<String> names) {
    Path list = folder.resolve(LIST);
    try {
      if (Files.exists(list)) {
        Set<String> stale = new HashSet<>();
        for (String name : Sets.difference(Set.copyOf(Files.readAllLines(list)), names)) {
          Stream.of(FigureFormat.values()).forEach(format -> stale.add(format.fileName(name)));
        }
        for (Path file : MoreFiles.listFiles(folder)) {
          if (stale.contains(String.valueOf(file.getFileName()))) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw AtomicFile.failure("tidy", folder, e);
    }
    if (Files.isDirectory(folder)) {
      AtomicFile.write(
          list, out -> out.write(String.join("\n", names).getBytes(StandardCharsets.UTF_8)));
    }
  }
}
