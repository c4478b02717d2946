package org.lazycfr.internal.identity;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolvingMethod;

/**
 * A run's settings, one value to a key.
 *
 * @param defaults the keys that have their default values
 */
record FlatSettings(SortedMap<String, String> values, Set<String> defaults) {
  static FlatSettings of(Task task, boolean withLimits, Provenance provenance) {
    RunSpec spec = task.spec().withFiles(file -> Path.of(provenance.checksum(file)));
    FlatSettings flat = new FlatSettings(new TreeMap<>(), new HashSet<>());
    (withLimits ? spec.settings() : spec.course())
        .forEach((key, value) -> flat.values.put(key, Spec.format(value)));
    if (!spec.method().usesSeed() && spec.recording().trace() == 0) {
      flat.values.remove("seed");
    }
    if (!task.chosenBy().isEmpty()) {
      flat.values.put("chosen_by", task.chosenBy());
    }
    if (task.repeat() > 0) {
      flat.values.put(RunRecord.REPEAT, Integer.toString(task.repeat()));
    }
    // What auto sets is not the user's, so a run from before such a parameter existed still counts.
    boolean isAuto = task.chosenBy().equals(SolvingMethod.AUTO);
    spec.plugins().forEach(plugin -> flat.add(plugin, isAuto && !plugin.equals(spec.game())));
    return flat;
  }

  /**
   * The values as they were before some parameters existed, if those that are left out have their
   * defaults.
   */
  Optional<Map<String, String>> limitedTo(Set<String> keys) {
    boolean fits =
        values.keySet().containsAll(keys)
            && defaults.containsAll(Sets.difference(values.keySet(), keys));
    return fits
        ? Optional.of(Map.copyOf(Maps.filterKeys(values, keys::contains)))
        : Optional.empty();
  }

  private void add(Configured<?> plugin, boolean isChosen) {
    String setting = plugin.installed().kind().word();
    values.put(setting, plugin.installed().name());
    for (Parameter<?> parameter : plugin.plugin().parameters()) {
      String key = setting + "." + parameter.name();
      values.put(key, Spec.format(plugin.values().getOrDefault(parameter.name(), "")));
      if (isChosen || plugin.hasDefault(parameter) || EarlySheets.isImplied(plugin, parameter)) {
        defaults.add(key);
      }
    }
  }
}
