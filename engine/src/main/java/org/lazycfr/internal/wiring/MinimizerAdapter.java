package org.lazycfr.internal.wiring;

import java.util.Optional;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Update;

/** Adapts a minimizer that wraps others, or is wrapped. All see the same regrets and weights. */
final class MinimizerAdapter extends RuleAdapter<Update> implements RegretMinimizer.Rule, Update {
  private final RegretMinimizer.Rule rule;

  MinimizerAdapter(RegretMinimizer.Rule rule, StorageLayout.Share share) {
    super(share);
    this.rule = rule;
  }

  @Override
  public void update(Update infoset) {
    show(infoset);
    rule.update(this);
  }

  @Override
  public double boundTerm(Update segment) {
    return rule.boundTerm(segment);
  }

  @Override
  public Optional<RegretMinimizer.Discounting> discounting() {
    return rule.discounting();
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

  @Override
  public void setWeight(int action, double weight) {
    shown().setWeight(action, weight);
  }
}
