package org.lazycfr.internal.results;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.run.RunSpec;

/** Says what a run was made with. */
public final class Provenance {
  static final String INPUT_FILES = "input_files";
  static final String PLUGIN_JARS = "plugin_jars";

  private final Map<Path, String> checksums = new ConcurrentHashMap<>();

  public static String version() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** The program, the JVM, and the checksums of the plugin jars and files that the run uses. */
  public Map<String, Object> environment(RunSpec spec) {
    Map<String, Object> environment = new LinkedHashMap<>();
    environment.put("lazycfr", version());
    environment.put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());
    environment.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    environment.putAll(inputs(spec));
    return environment;
  }

  /** The part of the {@link #environment} that lists checksums. */
  public Map<String, Object> inputs(RunSpec spec) {
    List<Path> files = spec.plugins().stream().flatMap(plugin -> plugin.files().stream()).toList();
    Map<String, String> plugins = new TreeMap<>();
    for (PluginJar jar : jars(spec)) {

      plugins.put(String.valueOf(jar.origin().getFileName()), "sha256:" + checksum(contentOf(jar)));
    }
    return new TreeMap<>(Map.of(PLUGIN_JARS, plugins, INPUT_FILES, byName(files)));
  }

  /**
   * Reads the checksums now, since a user may edit or move a plugin while its runs wait for their
   * turn.
   */
  public void noteInputs(RunSpec spec) {
    inputs(spec);
  }

  /** A file's SHA-256, read once. */
  public String checksum(Path file) {
    return checksums.computeIfAbsent(file, Provenance::read);
  }

  /** Call this after reading a game's files, so that no result is filed under their old content. */
  public void requireUnchanged(Configured<Game> game) {
    game.files().forEach(file -> requireSame(file, file));
  }

  /** Refuses a game whose files are not those that a stored run read. */
  public void requireAsIn(RunRecord record, Configured<Game> game) {
    for (Path file : game.files()) {
      if (record.environment().containsKey(INPUT_FILES)
          && !record.checksums(INPUT_FILES).containsValue(checksum(file))) {
        throw new BadInputException(
            file
                + " is not the file that was solved. To evaluate on it all the same, give the game and --strategy.");
      }
    }
  }

  /** Whether a stored run was made with the file that the jar is from, as that file is now. */
  public boolean isIn(RunRecord record, PluginJar jar) {
    return record.checksums(PLUGIN_JARS).containsValue(checksum(contentOf(jar)));
  }

  /** Refuses a copy that differs from the file as it was first seen. */
  public void requireSame(Path file, Path copy) {
    if (!checksum(file).equals(read(copy))) {
      throw new BadInputException(file + " has changed since this command started. Run it again.");
    }
  }

  private static String read(Path file) {
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  private Map<String, String> byName(List<Path> files) {
    Map<String, String> named = new TreeMap<>();
    for (Path file : files) {
      boolean nameIsShared =
          files.stream()
              .anyMatch(
                  other ->
                      !other.equals(file)
                          && Objects.equals(other.getFileName(), file.getFileName()));
      named.put(
          String.valueOf(nameIsShared ? file : file.getFileName()), "sha256:" + checksum(file));
    }
    return named;
  }

  public static List<PluginJar> jars(RunSpec spec) {
    return spec.plugins().stream()
        .flatMap(plugin -> Stream.ofNullable(plugin.installed().jar()))
        .distinct()
        .toList();
  }

  /** A folder of classes has no checksum but that of the jar which was made from it. */
  static Path contentOf(PluginJar jar) {
    return Files.isDirectory(jar.origin()) ? jar.file() : jar.origin();
  }
}
