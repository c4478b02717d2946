package org.lazycfr.internal.diagnostics;

import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;
import org.lazycfr.internal.wiring.ForwardingInfoset;

/** Passes an update on to a rule, and notes the weights that the rule gives. */
public final class WatchedRule extends ForwardingInfoset<Update>
    implements RegretMinimizer.Rule, Update {
  /** Is told each weight. */
  @FunctionalInterface
  public interface Watcher {
    void note(Update infoset, int action, double weight);
  }

  private final RegretMinimizer.Rule rule;
  private final Watcher watcher;

  public WatchedRule(RegretMinimizer.Rule rule, Watcher watcher) {
    this.rule = rule;
    this.watcher = watcher;
  }

  @Override
  public void update(Update infoset) {
    show(infoset);
    rule.update(this);
  }

  @Override
  public Storage storage() {
    return rule.storage();
  }

  @Override
  public void setWeight(int action, double weight) {
    watcher.note(shown(), action, weight);
    shown().setWeight(action, weight);
  }

  @Override
  public double reward(int action) {
    return shown().reward(action);
  }

  @Override
  public double advantage(int action) {
    return shown().advantage(action);
  }

  @Override
  public double mass() {
    return shown().mass();
  }

  @Override
  public void setRegret(int action, double regret) {
    shown().setRegret(action, regret);
  }
}
