package org.lazycfr.internal.wiring;

import org.lazycfr.api.Averaging;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Plugins;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.State;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;

/** The {@link Plugins} that one plugin is given. */
record BorrowedRules(Installed<?> borrower, RuleFactory rules) implements Plugins {
  @Override
  public SegmentationPolicy.Rule policy(String spec) {
    return rules.policy(checked(Kind.POLICY, rules.catalog().resolve(Kind.POLICY, spec)));
  }

  @Override
  public RangePolicy.RangeRule rangeRule(String spec) {
    return rules.rangeRule(checked(Kind.POLICY, rules.catalog().resolve(Kind.POLICY, spec)));
  }

  @Override
  public RegretMinimizer.Rule minimizer(String spec) {
    return rules.minimizer(checked(Kind.MINIMIZER, rules.catalog().resolve(Kind.MINIMIZER, spec)));
  }

  @Override
  public Averaging.Rule averaging(String spec) {
    return rules.averaging(noted(rules.catalog().averaging(spec)));
  }

  @Override
  public State game(String spec) {
    return rules.root(noted(rules.catalog().game(spec)));
  }

  private <P extends Plugin> Configured<P> checked(Kind<P> kind, Configured<P> borrowed) {
    if (borrower.kind().equals(kind) && !rules.isCreating(borrower)) {
      throw new BadInputException(
          "%s asks for '%s' outside create(), where their storage cannot be kept apart"
              .formatted(borrower.title(), borrowed.shortSpec()));
    }
    return noted(borrowed);
  }

  private <P extends Plugin> Configured<P> noted(Configured<P> borrowed) {
    if (borrowed.plugin().usesSeed(borrowed)
        && !borrower.plugin().usesSeed()
        && !rules.declaresWrapping()) {
      throw new BadInputException(
          "%s asks for '%s', which uses the seed. Override usesSeed(), or suites will try only one."
              .formatted(borrower.title(), borrowed.shortSpec()));
    }
    rules.usage().noteFiles(borrowed);
    return borrowed;
  }
}
