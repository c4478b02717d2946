package org.lazycfr.internal.conformance;

import org.lazycfr.api.Arguments;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.plugin.Catalog;

/** The partner that a plugin is checked with: regret matching+, and no laziness. */
final class PlainRules {
  static final String NAME = "conformance-partner";

  static final RegretMinimizer.Rule MINIMIZER =
      infoset -> {
        for (int action = 0; action < infoset.actions(); action++) {
          infoset.setRegret(
              action, Math.max(0, infoset.regret(action) + infoset.advantage(action)));
          infoset.setWeight(action, infoset.regret(action));
        }
      };

  static final SegmentationPolicy.Rule POLICY = infoset -> true;

  private PlainRules() {}

  /** The catalog with both rules installed under {@link #NAME}. */
  static Catalog addTo(Catalog catalog) {
    return catalog.with(new Minimizer()).with(new Policy());
  }

  private abstract static class Partner implements Plugin {
    @Override
    public String name() {
      return NAME;
    }

    @Override
    public String description() {
      return "A plain rule to check a solver with";
    }
  }

  private static final class Minimizer extends Partner implements RegretMinimizer {
    @Override
    public RegretMinimizer.Rule create(Arguments arguments) {
      return MINIMIZER;
    }
  }

  private static final class Policy extends Partner implements SegmentationPolicy {
    @Override
    public SegmentationPolicy.Rule create(Arguments arguments) {
      return infoset -> infoset.waitingMass() >= 0.1 * infoset.chanceMass();
    }
  }
}
