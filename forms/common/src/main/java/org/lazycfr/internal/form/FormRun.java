package org.lazycfr.internal.form;

import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.Checkpoint;

/** A solver at work on a game. Calls never overlap. */
public interface FormRun {
  /** Ends a run for which the heap has no more room. What it has found so far stands. */
  final class Outgrown extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Plays a round. Rounds count from 1.
   *
   * @throws Outgrown if it cannot go on
   */
  void playRound(long round);

  long nodesTouched();

  long infosetUpdates();

  EvaluationSchedule schedule();

  /** Whether there are strategies to report yet. */
  default boolean hasProfile() {
    return true;
  }

  /** The measures that not every run has, by their keys in JSON. */
  default Map<String, Double> measures() {
    return Map.of();
  }

  /** What it is doing and how far it has come, if its rounds and NashConv do not say that. */
  default Optional<String> status() {
    return Optional.empty();
  }

  /** The exact measures of {@link #profile}. */
  Evaluation evaluate();

  /**
   * The strategies that the run reports. They may follow the run: see {@link
   * StrategyProfile#snapshot}.
   */
  StrategyProfile profile();

  /**
   * The part of the game around {@link #profile}, if the form has its states. The run stays as it
   * is.
   */
  default GameRestriction restriction() {
    throw new UnsupportedOperationException();
  }

  /** The size below which NashConv may fail to fall, for want of digits. */
  double resolution();

  /** Passes all state that changes from round to round through the checkpoint. */
  void transfer(Checkpoint checkpoint);

  /** Ends the threads that it has of its own. */
  default void close() {}
}
