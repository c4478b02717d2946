package org.lazycfr.internal.conformance;

import java.util.List;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.plugin.Configured;

/** What a segmentation policy must do. */
final class PolicyConformance {
  private static final int ROUNDS = 3000;

  private final Configured<SegmentationPolicy> policy;

  PolicyConformance(Configured<SegmentationPolicy> policy) {
    this.policy = policy;
  }

  List<Check> checks() {
    return List.of(
        new Check("remembers only through its declared storage", this::keepsNoStateInFields),
        new Check("declares that it uses the seed, if it does", this::declaresSeed),
        new Check("starves no infoset, so that self-play converges", this::converges));
  }

  private SegmentationPolicy.Rule newRule() {
    return policy.plugin().create(policy);
  }

  private void keepsNoStateInFields() {
    Check.require(
        isStateless(),
        "the same run gives other strategies the second time, so a checkpoint would not resume it");
  }

  private boolean isStateless() {
    return SelfPlay.isStateless(() -> PlainRules.MINIMIZER, this::newRule);
  }

  /** A rule with state in its fields differs from run to run whatever the seed, and fails above. */
  private void declaresSeed() {
    Check.require(
        policy.plugin().usesSeed()
            || !isStateless()
            || SelfPlay.sample(PlainRules.MINIMIZER, newRule(), 1)
                .isIdenticalTo(SelfPlay.sample(PlainRules.MINIMIZER, newRule(), 100)),
        "another seed gives other strategies: override usesSeed(), or suites will try only one");
  }

  private void converges() {
    SelfPlay.requireConverged(
        SelfPlay.worstShare(PlainRules.MINIMIZER, newRule(), 1, ROUNDS), ROUNDS);
  }
}
