package org.lazycfr.internal.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.results.Provenance;

/**
 * Sends files to the executors. Spark knows a file by its name alone, so each goes by its checksum.
 */
final class ShippedFiles implements AutoCloseable {
  private final JavaSparkContext spark;
  private final ScratchFolder staging = ScratchFolder.create();
  private final Provenance provenance = new Provenance();
  private final Map<String, Path> originals = new HashMap<>();

  ShippedFiles(JavaSparkContext spark) {
    this.spark = spark;
  }

  Provenance provenance() {
    return provenance;
  }

  /** Sends a file once, and returns its name on the executors. */
  String send(Path file) {
    return send(file, file);
  }

  /** Sends a plugin's jar, which for a source file or a folder is the one that was made from it. */
  String send(PluginJar jar) {
    return send(jar.file(), jar.origin());
  }

  private synchronized String send(Path file, Path knownAs) {
    String name = provenance.checksum(file);
    if (!originals.containsKey(name)) {
      try {
        Path copy =
            Files.copy(file, staging.path().resolve(name), StandardCopyOption.REPLACE_EXISTING);
        provenance.requireSame(file, copy);
        spark.addFile(copy.toUri().toString());
        originals.put(name, knownAs);
      } catch (IOException e) {
        throw AtomicFile.failure("copy", file, e);
      }
    }
    return name;
  }

  /** An executor's message, with the user's paths in place of the executor's. */
  synchronized String translate(String message, String executorFolder) {
    String translated = message;
    for (Map.Entry<String, Path> file : originals.entrySet()) {
      translated =
          translated.replace(
              Path.of(executorFolder, file.getKey()).toString(), file.getValue().toString());
    }
    return translated;
  }

  @Override
  public void close() {
    staging.close();
  }
}
