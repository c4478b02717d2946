package org.lazycfr.internal.histories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.random.RandomGame;

/**
 * Compares the evaluator with the definition: the best of all pure strategies, by walking the
 * states.
 */
class EvaluatorTest {
  private static final int MOST_PURE_STRATEGIES = 3000;

  @Test
  void agreesWithTryingEveryPureStrategy() {
    int compared = 0;
    for (long seed = 0; seed < 500; seed++) {
      FlatGame game = GameCompiler.compile(NamedGame.of(new RandomGame(seed)));
      SplittableRandom random = new SplittableRandom(seed);
      Behaviour profile =
          game.behaviour((player, weights) -> Arrays.setAll(weights, i -> random.nextInt(3)));
      Map<String, double[]> strategies = new HashMap<>();
      List<List<String>> keys = List.of(new ArrayList<>(), new ArrayList<>());
      for (int player = 0; player < 2; player++) {
        InfosetLabels.forEach(
            game,
            player,
            infoset -> {
              keys.get(infoset.player()).add(infoset.player() + infoset.key());
              strategies.put(
                  infoset.player() + infoset.key(),
                  IntStream.range(0, infoset.actions().size())
                      .mapToDouble(a -> profile.probability(infoset.player(), infoset.infoset(), a))
                      .toArray());
            });
      }
      Evaluation evaluation = Evaluator.once(game, profile);
      double value = value(game.root(), strategies);
      assertThat(evaluation.value()).isCloseTo(value, within(1e-12));
      for (int player = 0; player < 2; player++) {
        if (keys.get(player).stream()
                .mapToDouble(key -> strategies.get(key).length)
                .reduce(1, (a, b) -> a * b)
            <= MOST_PURE_STRATEGIES) {
          int sign = player == 0 ? 1 : -1;
          double gain =
              best(game.root(), new HashMap<>(strategies), keys.get(player), sign) - sign * value;
          assertThat(player == 0 ? evaluation.gain0() : evaluation.gain1())
              .isCloseTo(gain, within(1e-12));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  private static double best(
      State root, Map<String, double[]> strategies, List<String> free, int sign) {
    if (free.isEmpty()) {
      return sign * value(root, strategies);
    }
    double best = Double.NEGATIVE_INFINITY;
    int actions = strategies.get(free.get(0)).length;
    for (int action = 0; action < actions; action++) {
      double[] pure = new double[actions];
      pure[action] = 1;
      strategies.put(free.get(0), pure);
      best = Math.max(best, best(root, strategies, free.subList(1, free.size()), sign));
    }
    return best;
  }

  private static double value(State state, Map<String, double[]> strategies) {
    double value = state.payoff();
    for (int move = 0; move < state.moves(); move++) {
      double probability =
          state.kind() == State.Kind.CHANCE
              ? state.probability(move)
              : strategies.get(state.player() + state.infoset())[move];
      value += probability == 0 ? 0 : probability * value(state.next(move), strategies);
    }
    return value;
  }
}
