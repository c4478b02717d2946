package org.lazycfr.internal.growing;

import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lazycfr.internal.form.GivenProbabilities;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * The moves that a strategy or chance plays at a state, with their probabilities, which are
 * positive.
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are for walks, and never compared.
record MoveDistribution(int[] actions, double[] probabilities) {
  /** Most steps of a walk need one of these, so they are made only once. */
  private static final MoveDistribution[] PURE =
      IntStream.range(0, 256).mapToObj(MoveDistribution::newPure).toArray(MoveDistribution[]::new);

  private static final MoveDistribution[] UNIFORM =
      IntStream.range(0, 64)
          .mapToObj(MoveDistribution::newUniform)
          .toArray(MoveDistribution[]::new);

  static MoveDistribution uniform(int moves) {
    return moves < UNIFORM.length ? UNIFORM[moves] : newUniform(moves);
  }

  private static MoveDistribution newUniform(int moves) {
    return of(DoubleStream.generate(() -> 1).limit(moves).toArray());
  }

  static MoveDistribution only(int action) {
    return action < PURE.length ? PURE[action] : newPure(action);
  }

  private static MoveDistribution newPure(int action) {
    return new MoveDistribution(new int[] {action}, new double[] {1});
  }

  /** From a user's probabilities by label, which are checked. None means uniform play. */
  static MoveDistribution given(
      LabelledInfoset infoset, Collection<Map.Entry<String, Double>> mix) {
    return mix.isEmpty()
        ? uniform(infoset.actions().size())
        : of(GivenProbabilities.of(infoset, mix));
  }

  /** In proportion to a weight for each of a state's moves. */
  static MoveDistribution of(double[] weights) {
    return of(IntStream.range(0, weights.length).toArray(), weights);
  }

  /** In proportion to the weights, of which one at least is positive. */
  static MoveDistribution of(int[] actions, double[] weights) {
    int played = 0;
    double total = 0;
    for (double weight : weights) {
      played += weight > 0 ? 1 : 0;
      total += weight;
    }
    MoveDistribution distribution = new MoveDistribution(new int[played], new double[played]);
    for (int i = 0, next = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        distribution.actions[next] = actions[i];
        distribution.probabilities[next++] = weights[i] / total;
      }
    }
    return distribution;
  }

  int draw(RandomGenerator random) {
    double left = random.nextDouble();
    int place = 0;
    while (place < actions.length - 1 && left >= probabilities[place]) {
      left -= probabilities[place++];
    }
    return actions[place];
  }

  double probabilityOf(int action) {
    int place = Ints.indexOf(actions, action);
    return place < 0 ? 0 : probabilities[place];
  }

  double[] byAction(int count) {
    double[] all = new double[count];
    for (int i = 0; i < actions.length; i++) {
      all[actions[i]] = probabilities[i];
    }
    return all;
  }

  /** Saves and returns this distribution, or returns the one that was saved. */
  MoveDistribution transfer(CheckpointCodec codec) {
    return new MoveDistribution(codec.transfer(actions), codec.transfer(probabilities));
  }
}
