package org.lazycfr.internal.growing;

import java.util.Arrays;
import java.util.Optional;
import org.lazycfr.api.BatchUpdater;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;
import org.lazycfr.api.UpdateBatch;

/**
 * Carries regrets and strategies from one phase's solver to the next, through the minimizer, and so
 * for any solver. An infoset's first few updates only take over what its {@link AllowedActions}
 * hold. In a phase's last round, each update first hands back what the infoset has come to.
 */
final class WarmStart {
  /** Discounting minimizers forget most in their first updates, so those are sat out. */
  private static final int HELD_UPDATES = 5;

  private final RestrictedGame game;
  private boolean handingBack;

  WarmStart(RestrictedGame game) {
    this.game = game;
  }

  /** Makes the next round the last. */
  void handBack() {
    handingBack = true;
  }

  RegretMinimizer.Rule around(RegretMinimizer.Rule rule) {
    return rule instanceof RegretMinimizer.BatchRule batchRule
        ? new InBatches(batchRule)
        : new OneByOne(rule);
  }

  private class OneByOne implements RegretMinimizer.Rule {
    private final RegretMinimizer.Rule rule;

    OneByOne(RegretMinimizer.Rule rule) {
      this.rule = rule;
    }

    @Override
    public void update(Update infoset) {
      if (infoset.updates() < HELD_UPDATES) {
        takeOver(infoset);
        return;
      }
      if (handingBack) {
        handBack(infoset);
      }
      rule.update(infoset);
    }

    private void takeOver(Update infoset) {
      AllowedActions allowed = game.allowedActions().get(infoset.player()).get(infoset.index());
      for (int action = 0; action < infoset.actions(); action++) {
        infoset.setRegret(action, allowed.regrets[action]);
        infoset.setWeight(action, allowed.current[action]);
      }
    }

    private void handBack(Update infoset) {
      AllowedActions allowed = game.allowedActions().get(infoset.player()).get(infoset.index());
      Arrays.setAll(allowed.regrets, infoset::regret);
      Arrays.setAll(allowed.current, infoset::probability);
    }

    @Override
    public Storage storage() {
      return rule.storage();
    }

    @Override
    public Optional<RegretMinimizer.Discounting> discounting() {
      return rule.discounting();
    }
  }

  private final class InBatches extends OneByOne implements RegretMinimizer.BatchRule {
    private final RegretMinimizer.BatchRule batchRule;

    InBatches(RegretMinimizer.BatchRule rule) {
      super(rule);
      batchRule = rule;
    }

    @Override
    public int narrowestBatch() {
      return batchRule.narrowestBatch();
    }

    /** A batch that is out of step, or does not say whose it is, starts cold. */
    @Override
    public void updateAll(UpdateBatch batch) {
      boolean isHeld = batch.inStep() && batch.updates(0) < HELD_UPDATES;
      if ((isHeld || handingBack) && batch instanceof BatchUpdater known) {
        for (int member = 0; member < batch.size(); member++) {
          AllowedActions allowed =
              game.allowedActions()
                  .get(known.members().player())
                  .get(known.members().infoset(member));
          for (int action = 0; action < batch.actions(); action++) {
            if (isHeld) {
              batch.regrets(action)[member] = allowed.regrets[action];
              batch.weights(action)[member] = allowed.current[action];
            } else {
              allowed.regrets[action] = batch.regrets(action)[member];
              allowed.current[action] = batch.weights(action)[member];
            }
          }
        }
        if (isHeld) {
          return;
        }
      }
      batchRule.updateAll(batch);
    }
  }
}
