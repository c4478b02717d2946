package org.lazycfr.internal.minimizer;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;
import org.lazycfr.api.UpdateBatch;

/**
 * PDCFR+'s minimizer with two changes, which are ours. docs/convergence.md says when it is proved
 * to converge.
 *
 * <p>Prediction speeds up play that drifts or circles, as in Battleship, and makes play that
 * zigzags worse, as in poker. So each infoset predicts only as far as its successive advantages
 * have lately pointed the same way.
 *
 * <p>Negative regret fades instead of vanishing, so one lucky round does not bring a bad action
 * back into play, which would make a lazy solver look at all that follows it.
 *
 * <p>Predicting for player 1 alone would be provable under alternation too. It is not offered,
 * because it takes several times the work on Goofspiel and Battleship.
 */
@AutoService(RegretMinimizer.class)
public final class Wary implements RegretMinimizer {
  private static final Parameter<Double> ALPHA =
      Parameter.real("alpha", 0, 1000, "positive regret is kept by k^alpha / (k^alpha + 1)")
          .withDefault(2.0);
  private static final Parameter<Double> NEGATIVE =
      Parameter.real("negative", 0, 1, "the share of negative regret that an update keeps")
          .withDefault(0.67);
  private static final Parameter<Double> PREDICTION =
      Parameter.real(
              "prediction", 0, 10, "the multiple of the latest advantages that full trust expects")
          .withDefault(1.5);
  private static final Parameter<Double> RATE =
      Parameter.real("rate", 0, 1, "how fast trust follows the advantages; 0 always trusts")
          .withDefault(0.1);
  private static final Parameter<Long> UNTIL =
      Parameter.count(
          "until", 0, Long.MAX_VALUE, "the last round that predicts; by default there is none");

  @Override
  public String name() {
    return "wary";
  }

  @Override
  public String description() {
    return "Discounted regret matching that predicts only where that has worked";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA, NEGATIVE, PREDICTION, RATE, UNTIL);
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Doubting(
        new Discounts(arguments.get(ALPHA), 1),
        arguments.get(NEGATIVE),
        arguments.get(PREDICTION),
        arguments.get(RATE),
        arguments.find(UNTIL).orElse(Long.MAX_VALUE));
  }

  private static final class Doubting implements BatchRule {
    private static final int LAST_ADVANTAGE = 0;

    /** The infoset's running share of updates whose advantages turned against the last ones. */
    private static final int REVERSALS = 0;

    private final Discounts ofPositive;
    private final double keepNegative;
    private final double prediction;
    private final double rate;
    private final long until;

    /**
     * By infoset of a batch: the agreement of its advantages, and then the multiple of them that it
     * expects.
     */
    private double[] row = {};

    Doubting(
        Discounts ofPositive, double keepNegative, double prediction, double rate, long until) {
      this.until = until;
      this.ofPositive = ofPositive;
      this.keepNegative = keepNegative;
      this.prediction = prediction;
      this.rate = rate;
    }

    @Override
    public void update(Update infoset) {
      double expected = predictionIn(infoset.round()) * updateTrust(infoset);
      double keep = ofPositive.after(infoset.updates());
      double keepNext = ofPositive.after(infoset.updates() + 1);
      for (int action = 0; action < infoset.actions(); action++) {
        double advantage = infoset.advantage(action);
        double regret = Regrets.discounted(infoset.regret(action), keep, keepNegative) + advantage;
        infoset.setRegret(action, regret);
        infoset.setWeight(
            action,
            Regrets.positivePart(
                Regrets.discounted(regret, keepNext, keepNegative) + expected * advantage));
      }
    }

    @Override
    public void updateAll(UpdateBatch batch) {
      int size = batch.size();
      double[] expected = updateTrust(batch);
      double ofNegative = keepNegative;
      double[] keep = ofPositive.after(batch, 0);
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        double[] advantages = batch.advantages(action);
        for (int i = 0; i < size; i++) {
          regrets[i] = Regrets.discounted(regrets[i], keep[i], ofNegative) + advantages[i];
        }
      }
      double[] keepNext = ofPositive.after(batch, 1);
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        double[] advantages = batch.advantages(action);
        double[] weights = batch.weights(action);
        // The JIT would not vectorise one loop as long as these two.
        for (int i = 0; i < size; i++) {
          weights[i] = Regrets.discounted(regrets[i], keepNext[i], ofNegative);
        }
        for (int i = 0; i < size; i++) {
          weights[i] = Regrets.positivePart(weights[i] + expected[i] * advantages[i]);
        }
      }
    }

    private double predictionIn(long round) {
      return round <= until ? prediction : 0;
    }

    /** Returns the multiple of its advantages that each infoset expects. */
    private double[] updateTrust(UpdateBatch batch) {
      int size = batch.size();
      if (row.length < size) {
        row = new double[size];
      }
      double[] agreement = row;
      Arrays.fill(agreement, 0, size, 0);
      for (int action = 0; action < batch.actions(); action++) {
        double[] probabilities = batch.weights(action);
        double[] advantages = batch.advantages(action);
        double[] last = batch.storedFor(action, LAST_ADVANTAGE);
        for (int i = 0; i < size; i++) {
          agreement[i] += isAboveZero(probabilities[i]) * (advantages[i] * last[i]);
        }
        System.arraycopy(advantages, 0, last, 0, size);
      }
      double[] reversals = batch.stored(REVERSALS);
      double step = rate;
      for (int i = 0; i < size; i++) {
        reversals[i] =
            Regrets.flushTiny((1 - step) * reversals[i])
                + step * isAboveZero(Math.abs(agreement[i]) - agreement[i]);
      }
      double[] expected = row;
      double fullTrust = predictionIn(batch.round());
      for (int i = 0; i < size; i++) {
        expected[i] = fullTrust * Regrets.positivePart(1 - 2 * reversals[i]);
      }
      return expected;
    }

    /**
     * 1 or 0, for a number that is not negative. A branch would keep a loop from being vectorised.
     */
    private static double isAboveZero(double number) {
      return Math.min(number * 0x1p1000 * 0x1p100, 1);
    }

    /** From 1 where the played actions' advantages never reverse, to 0 where half of them do. */
    private double updateTrust(Update infoset) {
      double agreement = 0;
      for (int action = 0; action < infoset.actions(); action++) {
        double advantage = infoset.advantage(action);
        if (infoset.probability(action) > 0) {
          agreement += advantage * infoset.storedFor(action, LAST_ADVANTAGE);
        }
        infoset.storeFor(action, LAST_ADVANTAGE, advantage);
      }
      double reversals =
          Regrets.flushTiny((1 - rate) * infoset.stored(REVERSALS)) + (agreement < 0 ? rate : 0);
      infoset.store(REVERSALS, reversals);
      return Regrets.positivePart(1 - 2 * reversals);
    }

    @Override
    public Storage storage() {
      return new Storage(1, 1);
    }
  }
}
