package org.lazycfr.internal.formula;

import org.lazycfr.api.Arguments;
import org.lazycfr.api.BatchUpdater;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Update;
import org.lazycfr.api.UpdateBatch;

/**
 * A minimizer that hands whole batches to a function of another language, since each call costs
 * much.
 */
public record CallbackMinimizer(String name, BatchFunction function) implements RegretMinimizer {
  /** Updates infosets with equally many actions. */
  @FunctionalInterface
  public interface BatchFunction {
    /**
     * Overwrites the regrets, and puts the weights in the place of the probabilities.
     *
     * @param rows with a number for each infoset: a row for each action's regret, then for its
     *     probability, then for its advantage, and last a row for the counts of updates
     */
    void update(double[] rows, int actions, int player, long round);
  }

  @Override
  public String description() {
    return "A function of the caller's";
  }

  @Override
  public Rule create(Arguments arguments) {
    return new BatchRule() {
      @Override
      public int narrowestBatch() {
        return 1;
      }

      @Override
      public void update(Update infoset) {
        int actions = infoset.actions();
        double[] rows = new double[3 * actions + 1];
        for (int action = 0; action < actions; action++) {
          rows[action] = infoset.regret(action);
          rows[actions + action] = infoset.probability(action);
          rows[2 * actions + action] = infoset.advantage(action);
        }
        rows[3 * actions] = (double) infoset.updates();
        function.update(rows, actions, infoset.player(), infoset.round());
        for (int action = 0; action < actions; action++) {
          infoset.setRegret(action, rows[action]);
          infoset.setWeight(action, rows[actions + action]);
        }
      }

      @Override
      public void updateAll(UpdateBatch batch) {
        int actions = batch.actions();
        int size = batch.size();
        double[] rows = new double[(3 * actions + 1) * size];
        for (int action = 0; action < actions; action++) {
          System.arraycopy(batch.regrets(action), 0, rows, action * size, size);
          System.arraycopy(batch.weights(action), 0, rows, (actions + action) * size, size);
          System.arraycopy(batch.advantages(action), 0, rows, (2 * actions + action) * size, size);
        }
        for (int i = 0; i < size; i++) {
          rows[3 * actions * size + i] = (double) batch.updates(i);
        }
        function.update(rows, actions, ((BatchUpdater) batch).members().player(), batch.round());
        for (int action = 0; action < actions; action++) {
          System.arraycopy(rows, action * size, batch.regrets(action), 0, size);
          System.arraycopy(rows, (actions + action) * size, batch.weights(action), 0, size);
        }
      }
    };
  }
}
