package org.lazycfr.internal.minimizer;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Update;
import org.lazycfr.api.UpdateBatch;

/**
 * Regret matching (<a href="https://doi.org/10.1111/1468-0262.00153">Hart and Mas-Colell,
 * 2000</a>): play in proportion to positive regret.
 */
@AutoService(RegretMinimizer.class)
public final class RegretMatching implements RegretMinimizer {
  @Override
  public String name() {
    return "rm";
  }

  @Override
  public String description() {
    return "Regret matching: plays in proportion to positive regret";
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Matching();
  }

  private record Matching() implements BlackwellRule, BatchRule {
    @Override
    public Optional<Discounting> discounting() {
      return Optional.of(new Discounting(updates -> 1, updates -> 1));
    }

    @Override
    public void update(Update infoset) {
      for (int action = 0; action < infoset.actions(); action++) {
        double regret = infoset.regret(action) + infoset.advantage(action);
        infoset.setRegret(action, regret);
        infoset.setWeight(action, Regrets.positivePart(regret));
      }
    }

    @Override
    public void updateAll(UpdateBatch batch) {
      int size = batch.size();
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        double[] advantages = batch.advantages(action);
        double[] weights = batch.weights(action);
        for (int i = 0; i < size; i++) {
          double regret = regrets[i] + advantages[i];
          regrets[i] = regret;
          weights[i] = Regrets.positivePart(regret);
        }
      }
    }
  }
}
