package org.lazycfr.internal.wiring;

import jakarta.inject.Inject;
import java.util.function.Function;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Counters;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Plugins;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.engine.LazyCfr;

/** Policies such as a user writes, all named "mine". */
final class OwnPolicies {
  private OwnPolicies() {}

  abstract static class Mine implements SegmentationPolicy {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public String description() {
      return "A test policy";
    }

    @Override
    public Rule create(Arguments arguments) {
      return infoset -> true;
    }
  }

  /** Makes its rule by a function of itself. */
  static final class Asking extends Mine {
    @Inject CompiledGame game;
    @Inject Plugins plugins;
    @Inject Counters counters;
    private final Function<Asking, Rule> maker;

    Asking(Function<Asking, Rule> maker) {
      this.maker = maker;
    }

    @Override
    public Rule create(Arguments arguments) {
      return maker.apply(this);
    }
  }

  static LazyCfr with(String game, Plugin policy) {
    return LazyCfr.game(game)
        .solver("plain")
        .with(policy)
        .segmentation("mine")
        .rounds(50)
        .threads(1);
  }
}
