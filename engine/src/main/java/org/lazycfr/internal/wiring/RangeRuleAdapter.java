package org.lazycfr.internal.wiring;

import org.lazycfr.api.RangeCandidate;
import org.lazycfr.api.RangePolicy;

/** Adapts a range rule that wraps others, is wrapped, or keeps numbers for the whole run. */
final class RangeRuleAdapter extends RuleAdapter<RangeCandidate>
    implements RangePolicy.RangeRule, RangeCandidate {
  private final RangePolicy.RangeRule rule;

  RangeRuleAdapter(RangePolicy.RangeRule rule, StorageLayout.Share share) {
    super(share);
    this.rule = rule;
  }

  @Override
  public boolean release(RangeCandidate infoset, int action) {
    show(infoset);
    return rule.release(this, action);
  }

  @Override
  public boolean open(RangeCandidate infoset, int action) {
    show(infoset);
    return rule.open(this, action);
  }

  @Override
  public double waitingReach(int action) {
    return shown().waitingReach(action);
  }

  @Override
  public double share() {
    return shown().share();
  }

  @Override
  public double storedForRun(int slot) {
    return share.storedForRun(slot);
  }

  @Override
  public void storeForRun(int slot, double value) {
    share.storeForRun(slot, value);
  }
}
