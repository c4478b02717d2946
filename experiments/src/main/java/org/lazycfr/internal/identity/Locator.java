package org.lazycfr.internal.identity;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.Heap;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.text.Json;

/**
 * Finds the folder of each task's run among those that are there, or names a new one.
 *
 * <p>A folder is the task's if its settings and its code are the same. Two changes of code are
 * expected to keep results: another version of lazycfr, and a plugin's new parameter at its
 * default. After those, the folder is the task's if a {@link Replay} agrees with it.
 */
public final class Locator {
  private static final int DIGEST_SHOWN = 12;

  /** Beside the parts of the code, the digest of a plugin's game once it is compiled. */
  private static final String TREE = "tree";

  private record Stored(RunFolder folder, Identity identity) {}

  private final ResultFolder results;
  private final Provenance provenance;
  private final Code code;
  private final Replay replay;
  private final boolean withLimits;
  private final Consumer<String> notes;
  private final Set<Set<String>> storedKeys = new LinkedHashSet<>();
  private final Map<Map<String, String>, List<Stored>> bySettings = new HashMap<>();
  private final Map<String, RunFolder> unidentified = new HashMap<>();
  private final Map<Object, Map<String, String>> trees = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /**
   * Reads the identities in a result folder.
   *
   * @param withLimits whether other limits make another run, as in a suite
   */
  public Locator(
      ResultFolder results,
      Code code,
      Provenance provenance,
      Replay replay,
      boolean withLimits,
      Consumer<String> notes) {
    this.results = results;
    this.code = code;
    this.provenance = provenance;
    this.replay = replay;
    this.withLimits = withLimits;
    this.notes = notes;
    results.runs().stream().filter(RunFolder::hasFiles).forEach(this::index);
  }

  public Place locate(Task task) {
    provenance.noteInputs(task.spec());
    FlatSettings settings = FlatSettings.of(task, withLimits, provenance);
    List<Stored> candidates =
        storedKeys.stream()
            .flatMap(keys -> settings.limitedTo(keys).stream())
            .flatMap(values -> bySettings.getOrDefault(values, List.of()).stream())
            .toList();
    for (Stored stored : candidates) {
      if (changedParts(stored, task).isEmpty()
          && stored.identity().code().keySet().containsAll(treeOf(task).keySet())) {
        return new Place(stored.folder(), stored.identity(), code);
      }
    }
    return Stream.concat(
            candidates.stream().filter(stored -> isExcused(stored, task, settings)),
            fromFirstRelease(task).stream())
        .filter(stored -> isConfirmed(task, stored))
        .findFirst()
        .map(stored -> adopt(task, stored, settings))
        .orElseGet(
            () -> {
              candidates.stream()
                  .map(stored -> changedParts(stored, task))
                  .min(Comparator.comparingInt(List::size))
                  .ifPresent(
                      parts ->
                          notes.accept(
                              (parts.equals(List.of(TREE))
                                      ? "the game " + task.game()
                                      : "the code of "
                                          + String.join(" and ", parts).replace(" and " + TREE, ""))
                                  + " has changed, so the runs that used it no longer count"));
              return newPlace(task, settings);
            });
  }

  private void index(RunFolder folder) {
    String suffix = folder.id().substring(folder.id().lastIndexOf('_') + 1);
    taken.add(suffix);
    Path file = folder.path().resolve(Identity.FILE);
    if (!Files.exists(file)) {
      unidentified.put(suffix, folder);
      return;
    }
    try {
      Identity identity = Json.load(file, Identity.class, Identity.VERSION);
      storedKeys.add(identity.settings().keySet());
      bySettings
          .computeIfAbsent(identity.settings(), key -> new ArrayList<>())
          .add(new Stored(folder, identity));
    } catch (BadInputException e) {
      notes.accept("warning: " + e.getMessage() + ". That run is untouched, and does not count.");
    }
  }

  /**
   * A plugin's game may read files, the environment or anything else, and only its tree shows that.
   * One that is too large here, as on a cluster's driver, goes by its code alone.
   */
  private Map<String, String> treeOf(Task task) {
    if (task.spec().game().installed().jar() == null) {
      return Map.of();
    }
    return trees.computeIfAbsent(
        task.spec().compilation(),
        key -> {
          try {
            return Map.of(TREE, replay.game(task).fingerprint());
          } catch (Heap.TooLarge e) {
            notes.accept(
                "warning: "
                    + task.game()
                    + " is too large to compile here, so its runs are known by its code alone");
            return Map.of();
          } catch (BadInputException e) {
            // No stored tree is this one, so the run starts and fails with the cause.
            return Map.of(TREE, "");
          }
        });
  }

  private List<String> changedParts(Stored stored, Task task) {
    return stored.identity().code().entrySet().stream()
        .filter(
            part ->
                !part.getValue()
                    .equals(
                        part.getKey().equals(TREE)
                            ? treeOf(task).getOrDefault(TREE, part.getValue())
                            : code.digest(part.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Map<String, String> digests(Collection<String> parts, Task task) {
    Map<String, String> digests =
        code.digests(parts.stream().filter(part -> !part.equals(TREE)).toList());
    digests.putAll(treeOf(task));
    return digests;
  }

  private boolean isExcused(Stored stored, Task task, FlatSettings settings) {
    boolean otherVersion = !stored.identity().lazycfr().equals(Provenance.version());
    Set<String> grown = settings.partsBeyond(stored.identity().settings().keySet());
    return changedParts(stored, task).stream()
        .allMatch(
            part ->
                grown.contains(part)
                    || (otherVersion && code.isBuiltIn(part))
                    || code.isCompiledOtherwiseThan(stored.identity().lazycfr(), part));
  }

  private Optional<Stored> fromFirstRelease(Task task) {
    if (unidentified.isEmpty() || task.wasAuto()) {
      return Optional.empty();
    }
    String course = FirstRelease.course(task.spec(), provenance);
    String name = withLimits ? FirstRelease.courseAndLimits(task.spec(), provenance) : course;
    return Optional.ofNullable(unidentified.get(name.substring(0, DIGEST_SHOWN)))
        .map(folder -> new Stored(folder, new Identity(course, Map.of(), Map.of())));
  }

  private boolean isConfirmed(Task task, Stored stored) {
    try {
      boolean agrees = replay.agrees(task, stored.folder().curve());
      notes.accept(
          agrees
              ? "keeping runs from before a new version or a new parameter, since their first evaluations replay exactly"
              : "the code now gives other results than "
                  + stored.folder().path()
                  + " holds, so that run no longer counts");
      return agrees;
    } catch (BadInputException e) {
      // A run may be too large for this heap, as on a cluster's driver, and is then taken on trust.
      boolean tooLarge = e instanceof Heap.TooLarge refusal && refusal.isForThisHeap();
      notes.accept(
          "warning: "
              + stored.folder().path()
              + " cannot be replayed, and "
              + (tooLarge ? "is kept unchecked: " : "no longer counts: ")
              + e.getMessage());
      return tooLarge;
    }
  }

  private Place adopt(Task task, Stored stored, FlatSettings settings) {
    Identity now =
        new Identity(
            stored.identity().digest(),
            settings.values(),
            digests(stored.identity().code().keySet(), task));
    Place place = new Place(stored.folder(), now.using(Code.partsOf(task.spec()), code), code);
    place.claim(List.of());
    return place;
  }

  private Place newPlace(Task task, FlatSettings settings) {
    Map<String, String> parts = digests(Code.partsOf(task.spec()), task);
    String digest = Digests.of(settings.values() + " " + parts);
    // The name is taken if all that has changed is a borrowed plugin, which the settings do not
    // name.
    while (taken.contains(digest.substring(0, DIGEST_SHOWN))) {
      digest = Digests.of(digest);
    }
    return new Place(
        results.newRun(task, digest.substring(0, DIGEST_SHOWN)),
        new Identity(digest, settings.values(), parts),
        code);
  }
}
