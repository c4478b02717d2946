package org.lazycfr.internal.running;

import java.util.HashMap;
import java.util.Map;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.identity.RunLocator;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.PreparedRun;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;

/** Settles what a suite leaves open, before its runs are looked for in its folder. */
final class SuiteChoices {
  private final CommandContext context;
  private final boolean runsHere;

  /** Whether each game may be too large to build. Finding out may mean compiling it. */
  private final Map<Object, Boolean> inDoubt = new HashMap<>();

  /** Runs that go to a cluster are not judged by this heap. */
  SuiteChoices(CommandContext context, boolean runsHere) {
    this.context = context;
    this.runsHere = runsHere;
  }

  /** The task with a solver in the place of {@code auto}. */
  Task withSolver(Task task) {
    return task.spec().isOpen() ? prepared(task) : task;
  }

  /**
   * The task in growing form if its game is too large to build. A run that is stored keeps its
   * form, whatever the heap is now.
   */
  Task withForm(Task task, RunLocator locator) {
    RunSpec spec = task.spec();
    if (!BuildLimit.mayGrow(spec) || locator.hasRunLike(task)) {
      return task;
    }
    try {
      Task grown = task.chosen(spec.in(Forms.GROWING));
      if (locator.hasRunLike(grown)) {
        return grown;
      }
      boolean isLarge =
          inDoubt.computeIfAbsent(
              spec.game().fullSpec(),
              key ->
                  runsHere
                      ? BuildLimit.isInDoubt(spec.game())
                      : BuildLimit.isPastLimit(spec.game()));
      return isLarge ? prepared(task) : task;
    } catch (BadInputException e) {
      // The run fails alone, with its own cause.
      return task;
    }
  }

  private Task prepared(Task task) {
    PreparedRun prepared = context.games().prepare(task.game(), task.spec(), task.threads());
    prepared.begun().ifPresent(Run::close);
    if (!prepared.reason().isEmpty()) {
      context.console().say(task.title() + ": " + prepared.reason());
    }
    return task.chosen(prepared.spec());
  }
}
