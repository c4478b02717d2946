package org.lazycfr.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/**
 * The part of a game that a run's strategies need, in sequence form, for a method that takes over
 * from the run. A game that is built is all allowed from the start. A plan has the probability that
 * its player plays each sequence of {@link #game}.
 */
public interface GameRestriction {
  /** A move that is to be allowed, beside one that its player's strategy plays there. */
  record Action(int player, String key, int move, int beside) {}

  /** The whole game's root. */
  State root();

  /** The whole game's bounds on its payoffs, if responses rely on them. */
  Optional<PayoffBounds> bounds();

  /** The game with only the allowed actions. */
  CompiledGame game();

  String key(int player, int infoset);

  /** The infoset's allowed actions, as moves of the whole game. */
  int[] moves(int player, int infoset);

  /** The plan that was last adopted, or at first the run's. */
  double[] plan(int player);

  /** Makes the plan its player's strategy. */
  void adopt(int player, double[] plan);

  /** What each player's strategy wins against a best response in the whole game. */
  double[] guarantees();

  /**
   * The player's probabilities at the decisions that {@link #game} lacks. They add up to exactly 1.
   */
  Function<State, double[]> strategyOutside(int player);

  /**
   * Allows these actions, and what the last best responses asked for. Returns whether {@link #game}
   * has changed.
   */
  boolean widen(List<Action> actions);

  /** The strategies as they are now. */
  StrategyProfile profile();
}
