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
 * Discounted regret matching (<a href="https://arxiv.org/abs/1809.04040">Brown and Sandholm,
 * 2019</a>). It discounts by the infoset's own count of updates rather than by the round, which is
 * the same for an eager solver and suits a lazy one.
 */
@AutoService(RegretMinimizer.class)
public final class Discounted implements RegretMinimizer {
  private static final Parameter<Double> ALPHA =
      Parameter.real("alpha", -1000, 1000, "positive regret is kept by k^alpha / (k^alpha + 1)")
          .withDefault(1.5);
  private static final Parameter<Double> BETA =
      Parameter.real("beta", -1000, 1000, "negative regret is kept by k^beta / (k^beta + 1)")
          .withDefault(0.0);

  @Override
  public String name() {
    return "discounted";
  }

  @Override
  public String description() {
    return "Regret matching that discounts old regret at the k-th update";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA, BETA);
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Fading(
        new Discounts(arguments.get(ALPHA), 1), new Discounts(arguments.get(BETA), 1));
  }

  record Fading(Discounts ofPositive, Discounts ofNegative) implements BatchRule {
    @Override
    public Optional<Discounting> discounting() {
      return Optional.of(new Discounting(ofPositive::after, ofNegative::after));
    }

    @Override
    public void update(Update infoset) {
      double keepPositive = ofPositive.after(infoset.updates());
      double keepNegative = ofNegative.after(infoset.updates());
      for (int action = 0; action < infoset.actions(); action++) {
        double regret =
            Regrets.discounted(infoset.regret(action), keepPositive, keepNegative)
                + infoset.advantage(action);
        infoset.setRegret(action, regret);
        infoset.setWeight(action, Regrets.positivePart(regret));
      }
    }

    @Override
    public void updateAll(UpdateBatch batch) {
      int size = batch.size();

      double[] keepPositive = ofPositive.after(batch, 0);
      double[] keepNegative = ofNegative.after(batch, 0);
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        double[] advantages = batch.advantages(action);
        double[] weights = batch.weights(action);
        for (int i = 0; i < size; i++) {
          regrets[i] =
              Regrets.discounted(regrets[i], keepPositive[i], keepNegative[i]) + advantages[i];
        }
        for (int i = 0; i < size; i++) {
          weights[i] = Regrets.positivePart(regrets[i]);
        }
      }
    }
  }
}
