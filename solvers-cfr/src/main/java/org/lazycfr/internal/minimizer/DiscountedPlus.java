package org.lazycfr.internal.minimizer;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Update;
import org.lazycfr.api.UpdateBatch;

/**
 * Regret matching+ that discounts old regret, and may expect the latest advantages to repeat: the
 * minimizer of DCFR+ and of PDCFR+ (<a href="https://arxiv.org/abs/2404.13891">Xu et al.,
 * 2024</a>). Like {@link Discounted}, it counts the infoset's own updates.
 */
@AutoService(RegretMinimizer.class)
public final class DiscountedPlus implements RegretMinimizer {
  private static final Parameter<Double> ALPHA =
      Parameter.real("alpha", 0, 1000, "regret is kept by k^alpha / (k^alpha + offset)")
          .withDefault(1.5);
  private static final Parameter<Double> OFFSET =
      Parameter.real("offset", 0, 1000, "the larger, the more is forgotten; 0 keeps all")
          .withDefault(1.5);
  private static final Parameter<Double> PREDICTION =
      Parameter.real(
              "prediction", 0, 10, "the share of the latest advantages that is expected again")
          .withDefault(0.0);

  @Override
  public String name() {
    return "discounted+";
  }

  @Override
  public String description() {
    return "Regret matching+ that discounts old regret, and may predict";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA, OFFSET, PREDICTION);
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Forecasting(
        new Discounts(arguments.get(ALPHA), arguments.get(OFFSET)), arguments.get(PREDICTION));
  }

  /** Plays by the regrets that the next update would give, were its advantages as predicted. */
  record Forecasting(Discounts discounts, double prediction) implements BatchRule {
    @Override
    public Optional<Discounting> discounting() {
      return prediction == 0
          ? Optional.of(new Discounting(discounts::after, updates -> 0))
          : Optional.empty();
    }

    @Override
    public void update(Update infoset) {
      double keep = discounts.after(infoset.updates());
      double keepNext = discounts.after(infoset.updates() + 1);
      for (int action = 0; action < infoset.actions(); action++) {
        double advantage = infoset.advantage(action);
        double regret = regret(infoset.regret(action) * keep, advantage);
        infoset.setRegret(action, regret);
        infoset.setWeight(action, weight(regret * keepNext, advantage));
      }
    }

    @Override
    public void updateAll(UpdateBatch batch) {
      int size = batch.size();
      double[] keep = discounts.after(batch, 0);
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        double[] advantages = batch.advantages(action);
        for (int i = 0; i < size; i++) {
          regrets[i] = regret(regrets[i] * keep[i], advantages[i]);
        }
      }
      double[] keepNext = discounts.after(batch, 1);
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        double[] advantages = batch.advantages(action);
        double[] weights = batch.weights(action);
        for (int i = 0; i < size; i++) {
          weights[i] = weight(regrets[i] * keepNext[i], advantages[i]);
        }
      }
    }

    private static double regret(double kept, double advantage) {
      return Regrets.positivePart(Regrets.flushTiny(kept) + advantage);
    }

    private double weight(double keptNext, double advantage) {
      return Regrets.positivePart(keptNext + prediction * advantage);
    }
  }
}
