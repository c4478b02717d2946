package org.lazycfr.internal.running;

import java.util.Optional;
import java.util.function.Consumer;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.identity.RunPlace;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.text.Display;

/** Decides whether {@code solve} may use a folder. Each refusal names a step that works. */
public record SolveFolder(ResultFolder results, Task task, Consumer<String> notes) {
  /** The run's place, once it is certain that using it loses nothing. */
  public RunPlace place(RunLocator locator, boolean resume) {
    RunPlace place = locator.locate(task);
    RunFolder folder = place.folder();
    boolean isSuites =
        results.manifest().filter(manifest -> !manifest.suite().isEmpty()).isPresent();
    Optional<RunFolder> other =
        results.runs().stream().filter(run -> run.hasFiles() && !run.equals(folder)).findFirst();
    if (isSuites || other.isPresent()) {
      throw refusal(
          results.path()
              + " holds a suite, or a run of another game, other settings or other code"
              + other.map(run -> ": see " + run.path()).orElse("")
              + ". Only the limits may change with --resume");
    }
    if (folder.checkpoint().exists()) {
      checkResumable(place, resume || lacksFiles(folder));
    } else if (folder.hasFiles()) {
      if (!lacksFiles(folder)) {
        throw refusal(folder.path() + " holds a result but no checkpoint to resume from");
      }
      notes.accept("the last attempt could not save a checkpoint, so the run starts afresh");
      if (folder.strategy().isPresent()) {
        results.setAside(notes);
      }
    } else if (resume) {
      notes.accept(
          "there is no checkpoint in " + results.path() + " yet, so the run starts afresh");
    }
    place.settle();
    return place;
  }

  public static BadInputException refusal(String problem) {
    return new BadInputException(problem + ". " + ResultFolder.WAY_OUT);
  }

  /** Whether the last attempt could not write every file, as on a full disk. */
  private static boolean lacksFiles(RunFolder folder) {
    try {
      return folder
          .load()
          .map(record -> !record.error().isEmpty())
          .orElse(!folder.checkpoint().exists());
    } catch (BadInputException damaged) {
      return false;
    }
  }

  private void checkResumable(RunPlace place, boolean resume) {
    CheckpointFile checkpoint = place.folder().checkpoint();
    CheckpointFile.Header header = checkpoint.header();
    if (!header.fingerprint().endsWith(place.identity().digest())) {
      throw checkpoint.foreign();
    }
    Limits limits = task.spec().limits();
    String played = results.path() + " holds this run after round " + Display.count(header.round());
    if (!limits.exact()
        && place.folder().load().filter(run -> !run.exactValue().isEmpty()).isPresent()) {
      throw refusal(
          results.path() + " holds an exact solution, which a run without --exact would replace");
    }
    if (limits.rounds() != null && header.round() > limits.rounds()) {
      throw refusal(
          played + ", which is past --rounds " + limits.rounds() + ", and a run cannot go back");
    }
    if (limits.maxNodes() != null && header.recorded().earlierNodes() >= limits.maxNodes()) {
      throw refusal(
          played
              + ", which is past --max-nodes "
              + limits.maxNodes()
              + ", and a run cannot go back");
    }
    if (!resume) {
      throw new BadInputException(
          played
              + ". Add --resume to go on with it, or --afresh to move it into a subfolder and start again.");
    }
    noteLimitsMetEarlier(header, limits);
  }

  /**
   * A result that is better than was asked for is still an answer, but its work is not what the
   * limit took.
   */
  private void noteLimitsMetEarlier(CheckpointFile.Header header, Limits limits) {
    header.recorded().curve().stream()
        .filter(point -> point.round() < header.round())
        .filter(
            point ->
                (limits.target() != null && !limits.exact() && point.nashConv() <= limits.target())
                    || (limits.maxSeconds() != null && point.solveSeconds() >= limits.maxSeconds()))
        .findFirst()
        .ifPresent(
            point ->
                notes.accept(
                    "warning: these limits would have stopped the run by round %s, but it has played %s. The figures are those of the longer run."
                        .formatted(Display.count(point.round()), Display.count(header.round()))));
  }
}
