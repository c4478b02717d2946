package org.lazycfr.internal.results;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.run.SolvingMethod;
import org.lazycfr.internal.strategy.StrategyWriter;
import org.lazycfr.internal.text.Display;

/**
 * A run as the user asked for it.
 *
 * @param game the game as the user wrote or labelled it
 * @param label the name of the run's series in tables and charts
 * @param streets how many betting rounds go into the strategy's file. With 0, there is no file.
 * @param checkpointSeconds the time between checkpoints, or 0 to let their cost decide
 * @param payoffUnit the game's unit, read at the start, since its file may move before the end
 * @param bigBlind the game's big blind, also read at the start
 * @param chosenBy what settled a part of the method that a suite left open, or empty. Such a run
 *     stands apart from one that names the same method.
 * @param repeat counted from 1 if the run is warmed up to be timed, and otherwise 0
 */
public record Task(
    String game,
    String label,
    RunSpec spec,
    int streets,
    double checkpointSeconds,
    int threads,
    SweepPosition gameSweep,
    SweepPosition solverSweep,
    OptionalDouble payoffUnit,
    OptionalDouble bigBlind,
    String chosenBy,
    int repeat) {
  public static final Parameter<Integer> STREETS = Parameter.integer("streets", 0, 1000, "");

  /** A poker game's strategy file keeps to this, unless the user names its streets. */
  private static final double MOST_STRATEGY_BYTES = 1e9;

  public Task(
      String game,
      String label,
      RunSpec spec,
      int streets,
      double checkpointSeconds,
      int threads,
      SweepPosition gameSweep,
      SweepPosition solverSweep) {
    this(
        game,
        label,
        spec,
        streets,
        checkpointSeconds,
        threads,
        gameSweep,
        solverSweep,
        spec.payoffUnit(),
        Limits.bigBlindOf(spec.game()),
        "",
        0);
  }

  /** A run that is part of no sweep. */
  public Task(
      String game, String label, RunSpec spec, int streets, double checkpointSeconds, int threads) {
    this(
        game,
        label,
        spec,
        streets,
        checkpointSeconds,
        threads,
        SweepPosition.NONE,
        SweepPosition.NONE);
  }

  /** This task with the spec that has been chosen for it. */
  public Task chosen(RunSpec choice) {
    return with(choice, streets, spec.isOpen() ? SolvingMethod.AUTO : chosenBy, repeat);
  }

  /** This task with the method that a search of the given spans has come to. */
  public Task tuned(SolvingMethod method, String spans) {
    return with(spec.withMethod(method), streets, "tuning " + spans, repeat);
  }

  /** One of this task's timed repeats. They have the same strategy, so only the first writes it. */
  public Task repeated(int number) {
    return with(spec, number == 1 ? streets : 0, chosenBy, number);
  }

  /** This task with only the streets that a poker game's file has room for. */
  public Task fittedTo(GameForm compiled) {
    IntPredicate fits =
        count -> StrategyWriter.bytesOf(compiled.sequencesWithin(count)) <= MOST_STRATEGY_BYTES;
    if (bigBlind.isEmpty() || streets != StrategyProfile.ALL_STREETS || fits.test(streets)) {
      return this;
    }
    int most = (int) IntStream.iterate(1, fits, count -> count + 1).count();
    return with(spec, most, chosenBy, repeat);
  }

  /** This task on another reading of its game. */
  public Task on(Configured<Game> other) {
    return chosen(spec.withGame(other));
  }

  /** The label, with the game and, where it matters, the seed. */
  public String title() {
    return Display.oneLine(
        game
            + ", "
            + label
            + (spec.method().usesSeed() ? ", seed " + spec.seed() : "")
            + (repeat > 0 ? ", repeat " + repeat : ""));
  }

  private Task with(RunSpec newSpec, int newStreets, String newChooser, int newRepeat) {
    return new Task(
        game,
        label,
        newSpec,
        newStreets,
        checkpointSeconds,
        threads,
        gameSweep,
        solverSweep,
        payoffUnit,
        bigBlind,
        newChooser,
        newRepeat);
  }
}
