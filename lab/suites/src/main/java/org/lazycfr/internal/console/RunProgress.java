package org.lazycfr.internal.console;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.backend.RunWatcher;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.text.Display;

/** Shows a run's progress: a bar on a terminal and, if asked, a few plain lines in a pipe. */
public final class RunProgress implements RunWatcher {
  private static final int STEPS = 100;

  /**
   * A pipe gets a line when NashConv has fallen tenfold, or after this many seconds without one.
   */
  private static final double LONGEST_SILENCE = 60;

  /** The longest silence if the run has a status, which changes between evaluations too. */
  private static final double LONGEST_SILENCE_WITH_STATUS = 5;

  private static final double SECONDS_BEFORE_MENTION = 5;

  private final Console console;
  private final Interruption interruption;
  private final Limits limits;
  private final boolean plainLines;

  /**
   * Whether this is the command's only run. A suite's runs are there to be compared, not to end
   * soon.
   */
  private final boolean isAlone;

  private final ProgressLine progressLine;
  private double firstNashConv = Double.NaN;
  private double nashConv = Double.NaN;
  private double printedNashConv = Double.POSITIVE_INFINITY;
  private double printedSeconds;
  private int printedStep;

  /** An evaluation that is worth a line. */
  private @Nullable CurvePoint unprinted;

  public RunProgress(Console console, Interruption interruption, Task task, boolean plainLines) {
    this.console = console;
    this.interruption = interruption;
    this.limits = task.spec().limits();
    this.isAlone = plainLines;
    this.plainLines = plainLines && !console.isTerminal();
    this.progressLine = new ProgressLine(console, task.title(), STEPS);
  }

  @Override
  public void evaluated(CurvePoint point) {
    nashConv = point.nashConv();
    firstNashConv = Double.isNaN(firstNashConv) ? nashConv : firstNashConv;
    if (nashConv < printedNashConv / 10
        || point.solveSeconds() > printedSeconds + LONGEST_SILENCE) {
      unprinted = point;
    }
  }

  @Override
  public void tick(Run run) {
    CurvePoint point = unprinted;
    if (point != null) {
      unprinted = null;
      printedNashConv = point.nashConv();
      print(run, point.solveSeconds());
    }
    if (isAlone && run.seconds() > SECONDS_BEFORE_MENTION && run.mightEndSoonerIfExact()) {

      console.sayOnce(
          "this target is tight. With --exact in place of it, linear programs may finish the game sooner: see docs/exact.md");
    }
    busy(run);
  }

  @Override
  public void busy(Run run) {
    if (console.isTerminal()) {
      progressLine.update((long) (STEPS * share(run)), () -> describe(run, run.seconds()));
    } else if (run.seconds() > printedSeconds + LONGEST_SILENCE_WITH_STATUS
        && run.status().isPresent()) {
      print(run, run.seconds());
    }
  }

  private void print(Run run, double seconds) {
    printedSeconds = seconds;
    if (plainLines) {
      console.say(describe(run, seconds));
    }
  }

  @Override
  public void wrote(long rows, long ofAll) {
    int step = (int) (STEPS * rows / ofAll);
    String text = "wrote " + Display.count(rows) + " of " + Display.count(ofAll) + " rows";
    progressLine.update(step, () -> text);
    if (plainLines && step >= printedStep + STEPS / 10) {
      printedStep = step;
      console.say(text);
    }
  }

  @Override
  public boolean interrupted() {
    return interruption.requested();
  }

  @Override
  public void note(String message) {
    console.say(message);
  }

  @Override
  public void close() {
    progressLine.close();
  }

  /** The share of the way to the nearest limit. The way to a target is counted in decades. */
  private double share(Run run) {
    double toTarget =
        limits.target() == null
            ? 0
            : Math.log(firstNashConv / nashConv) / Math.log(firstNashConv / limits.target());
    return DoubleStream.of(
            toTarget,
            limits.rounds() == null ? 0 : (double) run.round() / limits.rounds(),
            limits.maxNodes() == null ? 0 : (double) run.nodesTouched() / limits.maxNodes(),
            limits.maxSeconds() == null ? 0 : run.seconds() / limits.maxSeconds())
        .map(share -> share > 0 ? Math.min(share, 1) : 0)
        .max()
        .orElseThrow();
  }

  private String describe(Run run, double seconds) {
    return "round %s, %sNashConv %s, %s nodes, %s"
        .formatted(
            Display.count(run.round()),
            run.status().map(status -> status + ", ").orElse(""),
            Double.isNaN(nashConv) ? "pending" : Display.number(nashConv),
            Display.number((double) run.nodesTouched()),
            Display.seconds(seconds));
  }
}
