package org.lazycfr.internal.identity;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.identity.StoredRuns.Stored;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.CurvePoint;

/**
 * Decides whether a run that other code stored still counts for a task.
 *
 * <p>A new release alone never costs a run, whatever its arithmetic. A plugin's new parameter, left
 * at its default, does not if the run replays. Any other change does.
 */
final class Succession {
  /** What sums of doubles may differ by in another order. */
  private static final double TOLERANCE = 1e-9;

  private final Task task;
  private final Code code;
  private final Supplier<Replay> replay;
  private final Consumer<String> notes;

  Succession(Task task, Code code, Function<Task, GameForm> compiler, Consumer<String> notes) {
    this.task = task;
    this.code = code;
    this.notes = notes;
    replay = () -> new Replay(task, compiler.apply(task));
  }

  /**
   * Whether the run counts.
   *
   * @param changed the parts of the code whose digests differ
   * @param grown the parts that have gained a parameter
   */
  boolean keeps(Stored stored, List<String> changed, Set<String> grown) {
    Identity identity = stored.identity();
    boolean otherRelease = !identity.lazycfr().equals(Provenance.version());
    List<String> unexcused =
        changed.stream()
            .filter(
                part ->
                    !(otherRelease && identity.builtIn().contains(part) && code.isBuiltIn(part)))
            .toList();
    if (otherRelease && unexcused.isEmpty()) {
      // The first evaluation is of uniform play, and so stands in for a tree that was not noted.
      boolean knowsGame =
          task.spec().game().installed().isBuiltIn() || identity.code().containsKey(Locator.TREE);
      return knowsGame || replays(stored, stored.folder().curve().stream().limit(1).toList());
    }
    boolean excused =
        unexcused.stream()
            .allMatch(
                part ->
                    (grown.contains(part)
                            && identity.builtIn().contains(part) == code.isBuiltIn(part))
                        || code.isCompiledOtherwiseThan(identity.lazycfr(), part));
    if (!excused || !replays(stored, stored.folder().curve())) {
      return false;
    }
    notes.accept(
        "keeping runs from before a new parameter, since their first evaluations replay exactly");
    return true;
  }

  /** The release from whose course a run that is kept may part when it is resumed, or empty. */
  String inexactSince(Stored stored) {
    Identity identity = stored.identity();
    if (identity.lazycfr().equals(Provenance.version()) || !stored.folder().checkpoint().exists()) {
      return identity.resumedInexactlyFrom();
    }
    try {
      return replay.get().deviationFrom(stored.folder().curve()) == 0
          ? identity.resumedInexactlyFrom()
          : identity.lazycfr();
    } catch (BadInputException e) {
      // Resuming meets the same failure, and reports it.
      return identity.lazycfr();
    }
  }

  private boolean replays(Stored stored, List<CurvePoint> curve) {
    try {
      boolean agrees = replay.get().deviationFrom(curve) <= TOLERANCE;
      if (!agrees) {
        notes.accept(
            "the code now gives other results than "
                + stored.folder().path()
                + " holds, so that run no longer counts");
      }
      return agrees;
    } catch (BadInputException e) {
      // A run may be too large for this heap, as on a cluster's driver, and is then taken on trust.
      boolean tooLarge = e instanceof HeapGuard.TooLarge refusal && refusal.isForThisHeap();
      notes.accept(
          "warning: "
              + stored.folder().path()
              + " cannot be replayed, and "
              + (tooLarge ? "is kept unchecked: " : "no longer counts: ")
              + e.getMessage());
      return tooLarge;
    }
  }
}
