package org.lazycfr.internal.identity;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.plugin.Digests;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.text.CsvReader;

/** The runs that a result folder holds, by their settings. */
final class StoredRuns {
  static final int DIGEST_SHOWN = 12;

  record Stored(RunFolder folder, RunIdentity identity) {}

  private final Set<Set<String>> storedKeys = new LinkedHashSet<>();
  private final Map<Map<String, String>, List<Stored>> bySettings = new HashMap<>();
  private final Map<String, RunFolder> unidentified = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  StoredRuns(ResultFolder results, Consumer<String> notes) {
    for (RunFolder folder : listedFirst(results)) {
      try {
        if (folder.hasFiles()) {
          add(folder);
        }
      } catch (BadInputException e) {
        notes.accept("warning: " + e.getMessage() + ". That run is untouched, and does not count.");
      }
    }
  }

  /**
   * The runs with the settings, or with the settings as they were before some parameters existed.
   */
  List<Stored> with(FlatSettings settings) {
    return storedKeys.stream()
        .flatMap(keys -> settings.limitedTo(keys).stream())
        .flatMap(values -> bySettings.getOrDefault(values, List.of()).stream())
        .toList();
  }

  /** The settings of the runs whose game is the file with that checksum. */
  List<Map<String, String>> onFile(String checksum) {
    return bySettings.keySet().stream()
        .filter(settings -> checksum.equals(settings.get("game.path")))
        .toList();
  }

  /** The task's run, if 0.1.0 made it. The folder's name then covers the user's jars. */
  Optional<Stored> ofFirstRelease(Task task, boolean withLimits, Provenance provenance) {
    if (unidentified.isEmpty() || !task.chosenBy().isEmpty() || task.repeat() > 0) {
      return Optional.empty();
    }
    String course = FirstReleases.course(task.spec(), provenance);
    String name = withLimits ? FirstReleases.courseAndLimits(task.spec(), provenance) : course;
    return Optional.ofNullable(unidentified.get(name.substring(0, DIGEST_SHOWN)))
        .map(
            folder ->
                new Stored(
                    folder,
                    new RunIdentity(0, "0.1.0", course, Map.of(), Map.of(), List.of(), "")));
  }

  /**
   * The digest, or another that follows from it. A name is taken if all that has changed is a
   * borrowed plugin, which the settings do not name.
   */
  String unused(String digest) {
    return taken.contains(digest.substring(0, DIGEST_SHOWN)) ? unused(Digests.of(digest)) : digest;
  }

  /**
   * An earlier release's runs may differ only in code that cannot be compared. The summary then
   * lists the one that was made with the latest code.
   */
  private static List<RunFolder> listedFirst(ResultFolder results) {
    Set<String> listed = new HashSet<>();
    try {
      CsvReader.read(
          results.path().resolve(Tables.SUMMARY),
          List.of("run"),
          row -> listed.add(row.text("run")));
    } catch (BadInputException e) {
      // With no summary, no run is preferred.
    }
    return results.runs().stream()
        .sorted(Comparator.comparing(run -> !listed.contains(run.id())))
        .toList();
  }

  private void add(RunFolder folder) {
    String suffix = folder.id().substring(folder.id().lastIndexOf('_') + 1);
    taken.add(suffix);
    if (!Files.exists(folder.path().resolve(RunIdentity.FILE))) {
      unidentified.put(suffix, folder);
      return;
    }
    RunIdentity identity = RunIdentity.load(folder);
    storedKeys.add(identity.settings().keySet());
    bySettings
        .computeIfAbsent(identity.settings(), key -> new ArrayList<>())
        .add(new Stored(folder, identity));
  }
}
