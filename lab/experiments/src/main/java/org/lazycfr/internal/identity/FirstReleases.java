package org.lazycfr.internal.identity;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Digests;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.run.RunSpec;

/**
 * What the first releases did not write down. 0.1.0 wrote no identity.json, and knew a run by the
 * digests in its folder's name. Up to 0.3.0, that file did not say which plugins were built in.
 */
final class FirstReleases {
  private static final Map<String, String> PARAMETERS = read("first-release.properties");

  private FirstReleases() {}

  /** The parts of the code that came with 0.3.0, and so with 0.2.0 if at all. */
  static List<String> builtInParts() {
    List<String> parts = new ArrayList<>(List.of(CodeChecksums.ENGINE));
    read("third-release.properties")
        .forEach(
            (kind, names) ->
                Splitter.on(',').split(names).forEach(name -> parts.add(kind + " " + name)));
    return parts;
  }

  /** What the run's checkpoint goes by. */
  static String course(RunSpec original, Provenance provenance) {
    RunSpec spec = original.withFiles(file -> Path.of(provenance.checksum(file)));
    Map<String, Object> settings = spec.course();
    if (!spec.method().usesSeed()) {
      settings.remove("seed");
    }
    for (Configured<?> plugin : spec.plugins()) {
      if (!plugin.installed().kind().equals(Kind.AVERAGING)) {
        settings.put(plugin.installed().kind().word(), withoutLaterParameters(plugin).toString());
      }
    }
    return Digests.of(
        canonical(settings)
            + Provenance.jars(spec).stream()
                .map(jar -> provenance.checksum(jar.file()))
                .sorted()
                .toList());
  }

  /** What a suite's run's folder goes by. */
  static String courseAndLimits(RunSpec spec, Provenance provenance) {
    return Digests.of(course(spec, provenance) + canonical(spec.limits().settings()));
  }

  private static Spec withoutLaterParameters(Configured<?> plugin) {
    String known =
        PARAMETERS.get(plugin.installed().kind().word() + "." + plugin.installed().name());
    Map<String, String> arguments = new LinkedHashMap<>(plugin.fullSpec().arguments());
    for (Parameter<?> parameter : plugin.plugin().parameters()) {
      if (known != null
          && !List.of(known.split(",", -1)).contains(parameter.name())
          && plugin.hasDefault(parameter)) {
        arguments.remove(parameter.name());
      }
    }
    return new Spec(plugin.installed().name(), arguments);
  }

  private static String canonical(Map<String, Object> settings) {
    return Spec.describe(new TreeMap<>(settings));
  }

  private static Map<String, String> read(String resource) {
    try (InputStream in =
        Objects.requireNonNull(FirstReleases.class.getResourceAsStream(resource))) {
      Properties properties = new Properties();
      properties.load(in);
      return Maps.fromProperties(properties);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
