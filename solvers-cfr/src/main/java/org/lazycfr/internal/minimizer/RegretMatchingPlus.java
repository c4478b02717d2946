package org.lazycfr.internal.minimizer;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Update;
import org.lazycfr.api.UpdateBatch;

/**
 * Regret matching+ (<a href="https://arxiv.org/abs/1407.5042">Tammelin, 2014</a>): regret never
 * falls below 0, so an action recovers at once.
 */
@AutoService(RegretMinimizer.class)
public final class RegretMatchingPlus implements RegretMinimizer {
  @Override
  public String name() {
    return "rm+";
  }

  @Override
  public String description() {
    return "Regret matching that forgets negative regret";
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Forgetting();
  }

  private record Forgetting() implements BlackwellRule, BatchRule {
    @Override
    public Optional<Discounting> discounting() {
      return Optional.of(new Discounting(updates -> 1, updates -> 0));
    }

    @Override
    public void update(Update infoset) {
      for (int action = 0; action < infoset.actions(); action++) {
        double regret = Regrets.positivePart(infoset.regret(action) + infoset.advantage(action));
        infoset.setRegret(action, regret);
        infoset.setWeight(action, regret);
      }
    }

    @Override
    public void updateAll(UpdateBatch batch) {
      int size = batch.size();
      for (int action = 0; action < batch.actions(); action++) {
        double[] regrets = batch.regrets(action);
        double[] advantages = batch.advantages(action);
        for (int i = 0; i < size; i++) {
          regrets[i] = Regrets.positivePart(regrets[i] + advantages[i]);
        }
        System.arraycopy(regrets, 0, batch.weights(action), 0, size);
      }
    }
  }
}
