package org.lazycfr.internal.standin;

import com.google.auto.service.AutoService;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.RegretMinimizer;

/** Regret matching+. */
@AutoService(RegretMinimizer.class)
public final class Matching implements RegretMinimizer {
  @Override
  public String name() {
    return "matching";
  }

  @Override
  public String description() {
    return "A minimizer for tests";
  }

  @Override
  public Rule create(Arguments arguments) {
    return infoset -> {
      for (int action = 0; action < infoset.actions(); action++) {
        infoset.setRegret(action, Math.max(0, infoset.regret(action) + infoset.advantage(action)));
        infoset.setWeight(action, infoset.regret(action));
      }
    };
  }
}
