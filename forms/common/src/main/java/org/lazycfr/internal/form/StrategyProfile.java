package org.lazycfr.internal.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A strategy for each player of a game, as it is measured and shown. One thread uses it at a time.
 */
public interface StrategyProfile {
  /** As a number of {@linkplain Position#street streets}, all of them. */
  int ALL_STREETS = Integer.MAX_VALUE;

  Evaluation evaluate();

  /** Player 0's expected payoff, which may be far quicker to find alone. */
  default double value() {
    return evaluate().value();
  }

  /** Like {@link #evaluate}. If the game is not built, it does only what is asked and has time. */
  default Verdict judge(VerdictRequest request) {
    return Verdict.of(evaluate());
  }

  /**
   * Streams the player's infosets, each once, in the order in which the game first reaches them.
   */
  void forEachInfoset(int player, Consumer<LabelledInfoset> consumer);

  /**
   * Whether both players' infosets can be streamed after walking at most so many nodes. A game that
   * is built has no such walk to make.
   */
  default boolean canListWithin(long nodes) {
    return true;
  }

  Optional<LabelledInfoset> find(int player, String key);

  /** An action's probability, at an infoset that this profile has streamed or found. */
  double probability(LabelledInfoset infoset, int action);

  /** Streams the player's infosets in the first so many streets, with their reach and values. */
  void appraise(
      int player, Continuation continuation, int streets, Consumer<InfosetValues> consumer);

  /**
   * Streams the infosets at which the player's best response needs a row, with its probabilities.
   */
  default void forEachBestResponse(int player, BiConsumer<LabelledInfoset, double[]> consumer) {
    appraise(
        player,
        Continuation.BEST,
        ALL_STREETS,
        each -> {
          double[] best = new double[each.values().length];
          best[each.bestAction()] = 1;
          consumer.accept(each.infoset(), each.locked() ? each.probabilities() : best);
        });
  }

  /**
   * Which of the player's infosets in the first so many streets have a positive probability,
   * however slight.
   */
  Predicate<LabelledInfoset> reached(int player, int streets);

  default UnsolvedPlay unsolved() {
    return UnsolvedPlay.UNKNOWN;
  }

  /** The number of actions at both players' infosets in the first so many streets. */
  long sequencesWithin(int streets);

  /** The root, from which to step through the game. */
  Position start();

  /** This profile as it is now, whatever its run does next. */
  StrategyProfile snapshot();

  /** The probability of each of the infoset's actions, by label and in the game's order. */
  default Map<String, Double> mixAt(LabelledInfoset infoset) {
    Map<String, Double> mix = new LinkedHashMap<>();
    for (int action = 0; action < infoset.actions().size(); action++) {
      mix.put(infoset.actions().get(action), probability(infoset, action));
    }
    return mix;
  }
}
