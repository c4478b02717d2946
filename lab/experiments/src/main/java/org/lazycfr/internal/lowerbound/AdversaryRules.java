package org.lazycfr.internal.lowerbound;

import jakarta.inject.Inject;
import java.util.Map;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Plugins;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.SolverSetup;

/**
 * Seats a learner and the adversary in the lazy solver: one minimizer and one policy, which each
 * tell the two apart.
 */
final class AdversaryRules {
  private static final String NAME = "lower-bound-seating";

  private AdversaryRules() {}

  static SolverSetup of(Catalog catalog, LowerBound.Contestant contestant, Adversary adversary) {
    Catalog seated =
        catalog
            .with(new Minimizer(contestant.minimizer().shortSpec().toString(), adversary))
            .with(new Policy(contestant.policy().shortSpec().toString(), adversary));
    return SolverSetup.resolve(
        seated,
        SolverSetup.DEFAULT_SOLVER,
        Map.of(
            "minimizer", NAME, "segmentation", NAME, "updates", "alternating", "averaging", "0"));
  }

  private abstract static class Seat implements Plugin {
    final String learnersSpec;
    final Adversary adversary;
    @Inject Plugins plugins;

    Seat(String learnersSpec, Adversary adversary) {
      this.learnersSpec = learnersSpec;
      this.adversary = adversary;
    }

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public String description() {
      return "A learner against the adversary";
    }

    @Override
    public boolean usesSeed() {
      return true;
    }
  }

  private static final class Minimizer extends Seat implements RegretMinimizer {
    Minimizer(String learnersSpec, Adversary adversary) {
      super(learnersSpec, adversary);
    }

    @Override
    public RegretMinimizer.Rule create(Arguments arguments) {
      RegretMinimizer.Rule learner = plugins.minimizer(learnersSpec);
      return infoset -> {
        if (infoset.player() == AlternatingTree.LEARNER) {
          learner.update(infoset);
          return;
        }
        for (int action = 0; action < infoset.actions(); action++) {
          infoset.setWeight(action, action == adversary.reply(infoset.index()) ? 1 : 0);
        }
      };
    }
  }

  private static final class Policy extends Seat implements SegmentationPolicy {
    Policy(String learnersSpec, Adversary adversary) {
      super(learnersSpec, adversary);
    }

    /** The adversary updates only the infosets that its own replies lead to. */
    @Override
    public SegmentationPolicy.Rule create(Arguments arguments) {
      SegmentationPolicy.Rule learner = plugins.policy(learnersSpec);
      return new SegmentationPolicy.Rule() {
        @Override
        public boolean due(Candidate infoset) {
          return infoset.player() == AlternatingTree.ADVERSARY || learner.due(infoset);
        }

        @Override
        public boolean open(Candidate infoset, int action) {
          return infoset.player() == AlternatingTree.ADVERSARY
              ? action == adversary.reply(infoset.index())
              : learner.open(infoset, action);
        }
      };
    }
  }
}
