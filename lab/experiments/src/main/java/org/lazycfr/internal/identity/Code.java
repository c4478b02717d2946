package org.lazycfr.internal.identity;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.api.Solver;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.wiring.PluginUsage;
import org.lazycfr.internal.wiring.Wiring;

/**
 * The digests of the code that is installed now, part by part. A part is the engine, the Guice
 * modules, a plugin, as in {@code segmentation adaptive}, or a file that a borrowed plugin reads.
 */
public final class Code {
  static final String ENGINE = "engine";
  private static final String MODULES = "modules";
  private static final String FILE = "file ";

  /** Built-in classes stay the same while the JVM runs, and reading them takes half a second. */
  private static final ClassGraph BUILT_IN = new ClassGraph(Code::builtInClass);

  private final Catalog catalog;
  private final Provenance provenance;

  private final Map<Class<?>, String> digests = new HashMap<>();
  private final Map<String, Installed<?>> plugins = new HashMap<>();

  /** Reads the jars at once, since a user may rebuild one while a suite runs. */
  public Code(Catalog catalog, Provenance provenance) {
    this.catalog = catalog;
    this.provenance = provenance;
    catalog.entries().forEach(entry -> plugins.put(partOf(entry, catalog), entry));
    for (PluginJar jar : catalog.jars()) {
      Stream<Object> provided =
          Stream.concat(
              catalog.entries().stream()
                  .filter(entry -> jar.equals(entry.jar()))
                  .map(Installed::plugin),
              jar.modules().stream());
      digests.putAll(
          JarCode.digests(
              jar, catalog.jars(), provided.map(Object::getClass).collect(Collectors.toSet())));
    }
  }

  /** The parts that a run's settings name. */
  static List<String> partsOf(RunSpec spec) {
    return partsOf(
        spec.plugins().stream().<Installed<?>>map(Configured::installed).toList(),
        spec.method().catalog());
  }

  /** The parts that a run has turned out to use. */
  public static List<String> partsOf(PluginUsage usage, Catalog catalog) {
    return Stream.concat(
            partsOf(usage.plugins(), catalog).stream(),
            usage.files().stream().map(file -> FILE + file))
        .toList();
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

  SortedMap<String, String> digests(Collection<String> parts) {
    return new TreeMap<>(Maps.toMap(parts, this::digest));
  }

  /** The part's digest, or nothing if it is no longer there. */
  synchronized String digest(String part) {
    if (part.equals(ENGINE)) {
      return digestOf(Engine.class);
    }
    if (part.equals(MODULES)) {
      return together(catalog.modules().stream());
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
        ? together(catalog.ofKind(Kind.GAME).stream().map(Installed::plugin))
        : digestOf(entry.plugin().getClass());
  }

  /**
   * Whether the part may have been compiled here, for this JDK's own release by 0.2.0, and for Java
   * 17 since.
   */
  boolean isCompiledOtherwiseThan(String version, String part) {
    Installed<?> entry = plugins.get(part);
    Stream<PluginJar> jars =
        part.equals(MODULES)
            ? catalog.jars().stream()
            : Stream.ofNullable(entry == null ? null : entry.jar());
    return version.equals("0.2.0")
        && Runtime.version().feature() > 17
        && jars.anyMatch(jar -> jar.origin().toString().endsWith(".java"));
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

  private String together(Stream<?> objects) {
    return Digests.of(
        objects.map(object -> digestOf(object.getClass())).sorted().toList().toString());
  }

  private String digestOf(Class<?> type) {
    return digests.computeIfAbsent(
        type, root -> Digests.of(BUILT_IN.reachableFrom(root).toString()));
  }

  /** Libraries are left out: they are large, and their versions are a release's. */
  static Optional<byte[]> builtInClass(String name) {
    if (!name.startsWith("org/lazycfr/") || name.startsWith("org/lazycfr/shaded/")) {
      return Optional.empty();
    }
    try (InputStream in = Code.class.getResourceAsStream("/" + name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw AtomicFile.failure("read", Path.of(name), e);
    }
  }
}
