package org.lazycfr.internal.wiring;

import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.form.InfosetNames;

/**
 * Adapts a policy that wraps others, is wrapped, is traced, reads labels or keeps numbers for the
 * whole run.
 */
public final class PolicyAdapter extends RuleAdapter<Candidate>
    implements SegmentationPolicy.Rule, Candidate {
  private final SegmentationPolicy.Rule rule;

  /** Null unless the policy has declared that it uses labels. */
  private final @Nullable InfosetNames names;

  private boolean showedAdvantages;

  PolicyAdapter(
      SegmentationPolicy.Rule rule, StorageLayout.Share share, @Nullable InfosetNames names) {
    super(share);
    this.rule = rule;
    this.names = names;
  }

  @Override
  public boolean due(Candidate infoset) {
    show(infoset);
    showedAdvantages = false;
    return rule.due(this);
  }

  @Override
  public boolean open(Candidate infoset, int action) {
    show(infoset);
    return rule.open(this, action);
  }

  /** Whether the rule read a waiting advantage when it was last asked what is due. */
  public boolean showedAdvantages() {
    return showedAdvantages;
  }

  @Override
  public double storedForRun(int slot) {
    return share.storedForRun(slot);
  }

  @Override
  public void storeForRun(int slot, double value) {
    share.storeForRun(slot, value);
    if (rule.allowsThreads()) {
      throw new IllegalStateException(
          "a rule that allows threads may call storeForRun only in beginRound. Use addForRun.");
    }
  }

  @Override
  public void addForRun(int slot, long amount) {
    share.addForRun(slot, amount);
  }

  @Override
  public double waitingMass() {
    return shown().waitingMass();
  }

  @Override
  public double waitingAdvantage(int action) {
    showedAdvantages = true;
    return shown().waitingAdvantage(action);
  }

  @Override
  public double payoffRange() {
    return shown().payoffRange();
  }

  @Override
  public String key() {
    return names == null ? Candidate.super.key() : names.key(player(), index());
  }

  @Override
  public String label(int action) {
    return names == null ? Candidate.super.label(action) : names.label(player(), index(), action);
  }

  @Override
  public double chanceMass() {
    return shown().chanceMass();
  }

  @Override
  public double ownReach() {
    return shown().ownReach();
  }

  @Override
  public int depth() {
    return shown().depth();
  }

  @Override
  public long roundsSinceUpdate() {
    return shown().roundsSinceUpdate();
  }

  @Override
  public double random() {
    return shown().random();
  }
}
