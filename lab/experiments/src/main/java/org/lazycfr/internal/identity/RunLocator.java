package org.lazycfr.internal.identity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.identity.StoredRuns.Stored;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Digests;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.Task;

/**
 * Finds the folder of each task's run among those that are there, or names a new one. It writes
 * nothing. A folder is the task's if its settings are the same, and no part of its code has
 * changed. A new release is no change: see {@link ReleaseChange}.
 */
public final class RunLocator {
  /** Beside the parts of the code, the fingerprint of a plugin's game once it is compiled. */
  static final String TREE = "tree";

  private final ResultFolder results;
  private final StoredRuns runs;
  private final Provenance provenance;
  private final CodeChecksums code;
  private final Function<Task, GameForm> compiler;
  private final boolean withLimits;
  private final Consumer<String> notes;
  private final EarlySheets earlySheets = new EarlySheets();
  private final Map<Object, Map<String, String>> trees = new HashMap<>();

  /**
   * Reads the identities in a result folder.
   *
   * @param withLimits whether other limits make another run, as in a suite
   */
  public RunLocator(
      ResultFolder results,
      CodeChecksums code,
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
    return !runsLike(task).isEmpty();
  }

  /** The game {@linkplain EarlySheets as it was read} for the folder's runs on it. */
  public Configured<Game> asStored(Configured<Game> game) {
    if (!EarlySheets.isFile(game) || game.files().isEmpty()) {
      return game;
    }
    return earlySheets.asReadFor(
        runs.onFile(provenance.checksum(game.files().get(0))), game, notes);
  }

  public RunPlace locate(Task task) {
    provenance.noteInputs(task.spec());
    Map<String, String> settings = FlatSettings.of(task, withLimits, provenance).values();
    Optional<Stored> nearest =
        runsLike(task).stream()
            .min(
                Comparator.comparingInt((Stored stored) -> changedParts(stored, task).size())
                    .thenComparing(stored -> stored.identity().isOfAnotherRelease()));
    if (nearest.isPresent()) {
      List<String> changed = changedParts(nearest.get(), task);
      if (changed.isEmpty()) {
        return keep(nearest.get(), task, settings);
      }
      notes.accept(
          describe(changed, task) + " has changed, so the runs that used it no longer count");
    }
    Map<String, String> parts = checksums(CodeChecksums.partsOf(task.spec()), task);
    String digest = runs.unused(Digests.of(settings + " " + parts));
    return new RunPlace(
        results.newRun(task, digest.substring(0, StoredRuns.DIGEST_SHOWN)),
        RunIdentity.of(digest, settings, parts, ""),
        code,
        false);
  }

  /** A run with checksums supersedes those without, whose code may be older still. */
  private List<Stored> runsLike(Task task) {
    List<Stored> all = new ArrayList<>(runs.with(FlatSettings.of(task, withLimits, provenance)));
    // A run that read the sheet as another game is not the task's, whatever its settings.
    Configured<Game> game = task.spec().game();
    all.removeIf(
        run ->
            !earlySheets
                .asReadFor(List.of(run.identity().settings()), game, warning -> {})
                .equals(game));
    runs.ofFirstRelease(task, withLimits, provenance).ifPresent(all::add);
    List<Stored> checkable = all.stream().filter(run -> run.identity().hasChecksums()).toList();
    return checkable.isEmpty() ? all : checkable;
  }

  /** The stored run's place, with its identity as this release would write it. */
  private RunPlace keep(Stored stored, Task task, Map<String, String> settings) {
    RunIdentity earlier = stored.identity();
    ReleaseChange release = new ReleaseChange(stored, task, code, provenance);
    release.doubt().ifPresent(notes);
    RunIdentity now =
        RunIdentity.of(
                earlier.digest(),
                settings,
                checksums(earlier.code().keySet(), task),
                release.resumedInexactlyFrom())
            .using(CodeChecksums.partsOf(task.spec()), code);
    return new RunPlace(stored.folder(), now, code, !now.equals(earlier));
  }

  private List<String> changedParts(Stored stored, Task task) {
    ReleaseChange release = new ReleaseChange(stored, task, code, provenance);
    Map<String, String> then = stored.identity().code();
    Map<String, String> now = checksums(then.keySet(), task);
    return then.keySet().stream()
        .filter(part -> now.containsKey(part) && !Objects.equals(now.get(part), then.get(part)))
        .filter(part -> !release.explains(part))
        .toList();
  }

  private static String describe(List<String> changed, Task task) {
    return changed.equals(List.of(TREE))
        ? "the game " + task.game()
        : "the code of " + String.join(" and ", changed).replace(" and " + TREE, "");
  }

  private Map<String, String> checksums(Collection<String> parts, Task task) {
    Map<String, String> checksums =
        code.checksums(parts.stream().filter(part -> !part.equals(TREE)).toList());
    checksums.putAll(treeOf(task));
    return checksums;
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
}
