package org.lazycfr.internal.identity;

import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.SolverSetup;
import org.lazycfr.internal.run.SolvingMethod;

/** Tells how the run in a folder was being solved, for a command that leaves that open. */
public final class StoredMethod {
  private static final List<String> KEYS =
      Stream.concat(Stream.of("solver"), SolvingMethod.KEYS.stream()).toList();

  private StoredMethod() {}

  /** The settings of the method, or none if the folder holds no run. */
  public static Map<String, String> in(ResultFolder results) {
    return results.runs().stream()
        .filter(RunFolder::hasFiles)
        .findFirst()
        .map(StoredMethod::of)
        .orElse(Map.of());
  }

  private static Map<String, String> of(RunFolder run) {
    try {
      Map<String, String> flat = RunIdentity.load(run).settings();
      Map<String, String> method = new LinkedHashMap<>();
      KEYS.stream().filter(flat::containsKey).forEach(key -> method.put(key, spec(flat, key)));
      method.put("form", Forms.in(Map.copyOf(flat)).name());
      // The record names the solver as the tables do, without its defaults.
      run.load().ifPresent(record -> method.put("solver", record.solver()));
      return method;
    } catch (BadInputException | UncheckedIOException e) {
      // A folder of 0.1.0 has no identity, and that release had one default. A damaged one is
      // reported later.
      return Map.of("solver", SolverSetup.DEFAULT_SOLVER);
    }
  }

  private static String spec(Map<String, String> flat, String key) {
    Map<String, String> arguments = new LinkedHashMap<>();
    flat.forEach(
        (name, value) -> {
          if (name.startsWith(key + ".") && !value.isEmpty()) {
            arguments.put(name.substring(key.length() + 1), value);
          }
        });
    return new Spec(Objects.requireNonNull(flat.get(key)), arguments).toString();
  }
}
