package org.lazycfr.internal.averaging;

import com.google.auto.service.AutoService;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;

/**
 * No average at all. Most minimizers' current strategies circle an equilibrium, and some close in
 * on it.
 */
@AutoService(Averaging.class)
public final class LastIterate implements Averaging {
  @Override
  public String name() {
    return "last";
  }

  @Override
  public String description() {
    return "The last iterate: the current strategy, and no average";
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Rule() {
      @Override
      public double weight(long round) {
        return 0;
      }

      @Override
      public boolean lastIterate() {
        return true;
      }
    };
  }
}
