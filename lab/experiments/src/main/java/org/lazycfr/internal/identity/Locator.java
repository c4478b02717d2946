package org.lazycfr.internal.identity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.identity.StoredRuns.Stored;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.Task;

/**
 * Finds the folder of each task's run among those that are there, or names a new one. It writes
 * nothing. A folder is the task's if its settings are the same, and its code is the same or passes
 * for the same by the rules of {@link Succession}.
 */
public final class Locator {
  /** Beside the parts of the code, the digest of a plugin's game once it is compiled. */
  static final String TREE = "tree";

  private final ResultFolder results;
  private final StoredRuns runs;
  private final Provenance provenance;
  private final Code code;
  private final Function<Task, GameForm> compiler;
  private final boolean withLimits;
  private final Consumer<String> notes;
  private final Map<Object, Map<String, String>> trees = new HashMap<>();

  /**
   * Reads the identities in a result folder.
   *
   * @param withLimits whether other limits make another run, as in a suite
   */
  public Locator(
      ResultFolder results,
      Code code,
      Provenance provenance,
      Function<Task, GameForm> compiler,
      boolean withLimits,
      Consumer<String> notes) {
    this.results = results;
    this.code = code;
    this.provenance = provenance;
    this.compiler = compiler;
    this.withLimits = withLimits;
    this.notes = notes;
    runs = new StoredRuns(results, notes);
  }

  /** Whether the folder has a run with the task's settings, whatever its code. */
  public boolean hasRunLike(Task task) {
    return !runs.with(FlatSettings.of(task, withLimits, provenance)).isEmpty()
        || runs.ofFirstRelease(task, withLimits, provenance).isPresent();
  }

  /**
   * Whether the game is a file, and the folder's runs on it rest on {@linkplain EarlySheets an
   * early reading}.
   */
  public boolean hasEarlyRunOn(Configured<Game> game) {
    List<Map<String, String>> stored =
        EarlySheets.isGuessed(game) && !game.files().isEmpty()
            ? runs.onFile(provenance.checksum(game.files().get(0)))
            : List.of();
    return stored.stream().anyMatch(EarlySheets::isReadAsThen)
        && stored.stream().noneMatch(EarlySheets::isReadAsToday);
  }

  public Place locate(Task task) {
    provenance.noteInputs(task.spec());
    FlatSettings settings = FlatSettings.of(task, withLimits, provenance);
    List<Stored> candidates = new ArrayList<>(runs.with(settings));
    for (Stored stored : candidates) {
      if (changedParts(stored, task).isEmpty()
          && stored.identity().code().keySet().containsAll(treeOf(task).keySet())) {
        return new Place(stored.folder(), stored.identity(), code, false);
      }
    }
    runs.ofFirstRelease(task, withLimits, provenance).ifPresent(candidates::add);
    Succession succession = new Succession(task, code, compiler, notes);
    for (Stored stored : candidates) {
      Identity earlier = stored.identity();
      if (succession.keeps(
          stored, changedParts(stored, task), settings.partsBeyond(earlier.settings().keySet()))) {
        Identity now =
            Identity.of(
                earlier.digest(),
                settings.values(),
                digests(earlier.code().keySet(), task),
                succession.inexactSince(stored));
        return new Place(stored.folder(), now.using(Code.partsOf(task.spec()), code), code, true);
      }
    }
    noteChanges(candidates, task);
    Map<String, String> parts = digests(Code.partsOf(task.spec()), task);
    String digest = runs.unused(Digests.of(settings.values() + " " + parts));
    return new Place(
        results.newRun(task, digest.substring(0, StoredRuns.DIGEST_SHOWN)),
        Identity.of(digest, settings.values(), parts, ""),
        code,
        false);
  }

  private void noteChanges(List<Stored> candidates, Task task) {
    candidates.stream()
        .map(stored -> changedParts(stored, task))
        .filter(parts -> !parts.isEmpty())
        .min(Comparator.comparingInt(List::size))
        .map(
            parts ->
                parts.equals(List.of(TREE))
                    ? "the game " + task.game()
                    : "the code of " + String.join(" and ", parts).replace(" and " + TREE, ""))
        .ifPresent(
            what -> notes.accept(what + " has changed, so the runs that used it no longer count"));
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
            return Map.of(TREE, compiler.apply(task).fingerprint());
          } catch (HeapGuard.TooLarge e) {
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
}
