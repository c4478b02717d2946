package org.lazycfr.internal.lazyranges;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Counters;
import org.lazycfr.api.Plugins;
import org.lazycfr.api.RangeCandidate;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.Storage;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.internal.fixtures.OwnPolicies;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.run.Forms;

/** Range rules that are injected, wrap others, and keep numbers. */
class RangeRulesTest {
  private static final String TURN = "holdem(board=7h6h5d4c,stack=300,oop=88 AhKh,ip=QQ T9s)";

  /** Follows adaptive, keeps numbers of its own beside that one's, and counts the refusals. */
  static final class Wrapper extends OwnPolicies.Mine implements RangePolicy {
    @Inject Plugins plugins;
    @Inject Counters counters;

    @Override
    public RangeRule createForRanges(Arguments arguments) {
      RangeRule adaptive = plugins.rangeRule("adaptive");
      Counters.Counter refused = counters.named("refused");
      Counters.Counter raced = counters.named("raced");
      Counters.Counter kept = counters.named("kept");
      return new RangeRule() {
        @Override
        public boolean release(RangeCandidate infoset, int action) {
          boolean goes = adaptive.release(infoset, action);
          refused.add(goes ? 0 : 1);
          kept.add((long) infoset.stored(0));
          infoset.store(0, 1);
          infoset.storeForRun(0, infoset.storedForRun(0) + 1);
          raced.add(Thread.currentThread().getName().startsWith("lazycfr-worker") ? 1 : 0);
          return goes;
        }

        @Override
        public boolean open(RangeCandidate infoset, int action) {
          infoset.storeFor(action, 0, 1e9);
          return adaptive.open(infoset, action);
        }

        @Override
        public Storage storage() {
          return new Storage(1, 1, 1);
        }
      };
    }
  }

  @Test
  void aWrapperPlaysAsWhatItWrapsAndOnOneThreadIfItKeepsNumbersForTheRun() {
    Solution plain = LazyCfr.game(TURN).rounds(30).solve();
    Solution wrapped =
        LazyCfr.game(TURN)
            .with(new Wrapper())
            .segmentation("mine")
            .form("ranges")
            .threads(3)
            .rounds(30)
            .solve();
    assertThat(wrapped.nashConv()).isEqualTo(plain.nashConv());
    assertThat(wrapped.nodesTouched()).isEqualTo(plain.nodesTouched());
    assertThat(wrapped.counters().get("mine.refused")).isPositive();
    assertThat(wrapped.counters().get("mine.kept")).isPositive();
    assertThat(wrapped.counters()).containsEntry("mine.raced", 0L);
  }

  @Test
  void aPluginThatAsksForTheCompiledGameGetsHistories() {
    class Asking extends OwnPolicies.Mine implements RangePolicy {
      @Inject CompiledGame game;

      @Override
      public RangeRule createForRanges(Arguments arguments) {
        return (infoset, action) -> true;
      }
    }
    Forms.Choice choice =
        Runs.spec(Runs.CATALOG.with(new Asking()), "game=holdem segmentation=mine").formChoice();
    assertThat(choice.form()).isEqualTo(Forms.HISTORIES);
    assertThat(choice.note()).contains("mine asks for the CompiledGame");
  }

  @Test
  void everyPresetThatNeedsNoHistoriesHasRangeForm() {
    assertThat(
            Runs.CATALOG.entries().stream()
                .filter(entry -> entry.kind().word().equals("solver"))
                // The class path also has the stand-in of the engine's own tests.
                .filter(entry -> !entry.name().equals("plain"))
                .map(Installed::name))
        .hasSizeGreaterThan(10)
        .filteredOn(
            name -> Runs.spec(Runs.CATALOG, "game=holdem solver=" + name).form() == Forms.HISTORIES)
        .containsExactly("mccfr", "mmd", "oomd", "rbp-cfr", "rbp-cfr+", "rtcfr+");
  }
}
