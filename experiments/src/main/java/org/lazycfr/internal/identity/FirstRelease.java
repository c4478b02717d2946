package org.lazycfr.internal.identity;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.run.RunSpec;

/**
 * The digests by which 0.1.0 knew a run. Its folders have no identity.json, and these are in their
 * names.
 */
final class FirstRelease {
  private static final Map<String, String> PARAMETERS = parameters();

  private FirstRelease() {}

  /** What the run's checkpoint goes by. */
  static String course(RunSpec original, Provenance provenance) {
    RunSpec spec = original.withFiles(file -> Path.of(provenance.checksum(file)));
    Map<String, Object> settings = spec.course();
    if (!spec.setup().usesSeed()) {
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

  private static Map<String, String> parameters() {
    try (InputStream in =
        Objects.requireNonNull(
            FirstRelease.class.getResourceAsStream("first-release.properties"))) {
      Properties properties = new Properties();
      properties.load(in);
      return Maps.fromProperties(properties);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
