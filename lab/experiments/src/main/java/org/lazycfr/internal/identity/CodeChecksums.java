package org.lazycfr.internal.identity;

import com.google.common.collect.Maps;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lazycfr.api.Solver;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Digests;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.wiring.PluginUsage;
import org.lazycfr.internal.wiring.Wiring;

/**
 * The checksums of the code that is installed now, part by part. A part is the engine, the Guice
 * modules, a plugin, as in {@code segmentation adaptive}, a class that a plugin takes from another
 * jar, or a file that a borrowed plugin reads. Each has the checksum of the jar that it is in, and
 * all that is built in has one checksum.
 */
public final class CodeChecksums {
  static final String ENGINE = "engine";
  static final String FILE = "file ";
  private static final String MODULES = "modules";
  private static final String CLASS = "class ";

  /** The build writes this resource from lazycfr's own source. */
  private static final String BUILT_IN =
      read(Resources.getResource(CodeChecksums.class, "source.sha256"));

  private final Catalog catalog;
  private final Provenance provenance;
  private final Map<String, Installed<?>> plugins = new HashMap<>();

  public CodeChecksums(Catalog catalog, Provenance provenance) {
    this.catalog = catalog;
    this.provenance = provenance;
    catalog.entries().forEach(entry -> plugins.put(partOf(entry, catalog), entry));
  }

  /** The parts that a run's settings name. */
  static List<String> partsOf(RunSpec spec) {
    return partsOf(
        spec.plugins().stream().<Installed<?>>map(Configured::installed).toList(),
        spec.method().catalog());
  }

  /** The parts that a run has turned out to use. */
  public static List<String> partsOf(PluginUsage usage, Catalog catalog) {
    List<String> parts = partsOf(usage.plugins(), catalog);
    usage.files().forEach(file -> parts.add(FILE + file));
    Stream.concat(
            usage.plugins().stream().flatMap(entry -> Stream.ofNullable(entry.jar())),
            parts.contains(MODULES) ? jarsWithModules(catalog) : Stream.empty())
        .flatMap(jar -> jar.borrowedClasses().stream())
        .forEach(classFile -> parts.add(CLASS + classFile));
    return parts;
  }

  /**
   * A solver goes by its first preset, under whichever name it was chosen. The name is qualified if
   * a user's solver has taken it.
   */
  static String partOf(Installed<?> entry, Catalog catalog) {
    String name =
        entry.kind().equals(Kind.SOLVER)
            ? ((Solver) entry.plugin()).presets().get(0).name()
            : entry.ownName();
    return entry.kind().word()
        + " "
        + (entry.isBuiltIn() ? catalog.asBuiltInMeans(entry.kind(), name) : name);
  }

  SortedMap<String, String> checksums(Collection<String> parts) {
    return new TreeMap<>(Maps.toMap(parts, this::checksum));
  }

  /** The part's checksum, or nothing if the part is no longer there. */
  String checksum(String part) {
    if (part.equals(ENGINE)) {
      return BUILT_IN;
    }
    if (part.equals(MODULES)) {
      return together(jarsWithModules(catalog).map(PluginJar::checksum));
    }
    if (part.startsWith(CLASS)) {
      return together(
          catalog.jars().stream()
              .filter(jar -> jar.holds(part.substring(CLASS.length())))
              .map(PluginJar::checksum));
    }
    if (part.startsWith(FILE)) {
      Path file = Path.of(part.substring(FILE.length()));
      return Files.isReadable(file) ? provenance.checksum(file) : "";
    }
    Installed<?> entry = plugins.get(part);
    if (entry == null) {
      return "";
    }
    // Which games a game borrows shows only while it is compiled, so all of them count.
    return entry.kind().equals(Kind.GAME) && Wiring.injects(entry.plugin())
        ? together(catalog.ofKind(Kind.GAME).stream().map(CodeChecksums::checksumOf))
        : checksumOf(entry);
  }

  /** Whether the part comes with lazycfr. */
  boolean isBuiltIn(String part) {
    Installed<?> entry = plugins.get(part);
    return part.equals(ENGINE) || (entry != null && entry.isBuiltIn());
  }

  private static List<String> partsOf(List<Installed<?>> entries, Catalog catalog) {
    List<String> parts = new ArrayList<>(List.of(ENGINE));
    entries.forEach(entry -> parts.add(partOf(entry, catalog)));
    if (entries.stream().anyMatch(entry -> Wiring.injects(entry.plugin()))) {
      parts.add(MODULES);
    }
    return parts;
  }

  private static Stream<PluginJar> jarsWithModules(Catalog catalog) {
    return catalog.jars().stream().filter(jar -> !jar.modules().isEmpty());
  }

  private static String together(Stream<String> checksums) {
    return Digests.of(checksums.distinct().sorted().toList().toString());
  }

  private static String checksumOf(Installed<?> entry) {
    PluginJar jar = entry.jar();
    return jar == null ? BUILT_IN : jar.checksum();
  }

  private static String read(URL resource) {
    try {
      return Resources.toString(resource, StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
