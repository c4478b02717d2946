package org.lazycfr.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lazycfr.internal.fixtures.OwnPolicies.with;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Counters;
import org.lazycfr.api.Plugins;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.engine.Solution;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.fixtures.OwnPolicies.Asking;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

/** The storage of rules that wrap others, or that keep numbers for the whole run. */
class RuleStorageTest {
  private static SegmentationPolicy.Rule rule(
      Storage storage, Predicate<Candidate> due, BiPredicate<Candidate, Integer> open) {
    return new SegmentationPolicy.Rule() {
      @Override
      public boolean due(Candidate infoset) {
        return due.test(infoset);
      }

      @Override
      public boolean open(Candidate infoset, int action) {
        return open.test(infoset, action);
      }

      @Override
      public Storage storage() {
        return storage;
      }
    };
  }

  @Test
  void wrappedRulesKeepTheirStorageApartFromEachOtherAndTheWrapper() {
    Asking wrapper =
        new Asking(
            self -> {
              SegmentationPolicy.Rule ignored = self.plugins.policy("focused");
              SegmentationPolicy.Rule obeyed = self.plugins.policy("adaptive(theta=0.5)");
              return rule(
                  new Storage(2, 1),
                  obeyed::due,
                  (infoset, action) -> {
                    ignored.open(infoset, action);
                    infoset.store(0, -5);
                    infoset.storeFor(action, 0, 1e9);
                    infoset.storeFor(action, 1, -1e9);
                    return obeyed.open(infoset, action);
                  });
            });
    Solution plain = LazyCfr.game("leduc").segmentation("adaptive(theta=0.5)").rounds(50).solve();
    Solution wrapped = with("leduc", wrapper).solve();
    assertThat(wrapped.nashConv()).isEqualTo(plain.nashConv());
    assertThat(wrapped.nodesTouched()).isEqualTo(plain.nodesTouched());
  }

  @Test
  void aWrapperCannotReachTheSlotsOfWhatItWraps() {
    Asking careless =
        new Asking(
            self -> {
              SegmentationPolicy.Rule inner = self.plugins.policy("adaptive");
              return infoset -> inner.due(infoset) && infoset.storedFor(0, 0) == 0;
            });
    assertThatThrownBy(with("leduc", careless)::solve)
        .hasMessageContaining("slot 0 is not declared");
  }

  @Test
  void aWrappedMinimizerKeepsItsStorage() {
    class Wrapper implements RegretMinimizer {
      @Inject Plugins plugins;

      @Override
      public String name() {
        return "wrapper";
      }

      @Override
      public String description() {
        return "Hedge by another name";
      }

      @Override
      public Rule create(Arguments arguments) {
        return plugins.minimizer("hedge")::update;
      }
    }
    assertThat(
            LazyCfr.game("leduc")
                .with(new Wrapper())
                .solver("cfr")
                .minimizer("wrapper")
                .rounds(20)
                .solve()
                .nashConv())
        .isEqualTo(
            LazyCfr.game("leduc").solver("cfr").minimizer("hedge").rounds(20).solve().nashConv());
  }

  @ParameterizedTest
  @CsvSource({"mine, 0", "mine, 1", "guarded(policy=mine), 0"})
  void aRuleThatDoesNotAllowThreadsIsAskedOnOneAndTheRunSaysSo(String policy, int numbersForRun) {
    Set<Thread> askers = ConcurrentHashMap.newKeySet();
    Catalog catalog =
        Runs.CATALOG.with(
            new Asking(
                self ->
                    rule(
                        new Storage(0, 0, numbersForRun),
                        infoset -> askers.add(Thread.currentThread()) || infoset.depth() > 0,
                        (infoset, action) -> true)));
    RunObserver observer = mock(RunObserver.class);
    try (Run run =
        Runs.start(Runs.spec(catalog, "game=leduc-11 rounds=6 segmentation=" + policy), 3)) {
      run.solve(observer);
    }
    assertThat(askers).containsExactly(Thread.currentThread());
    verify(observer).note(startsWith("the solver has one thread, since "));
  }

  @Test
  void aRuleThatAllowsThreadsMayNotStoreForTheRunWhileItIsAsked() {
    SegmentationPolicy.Rule racing =
        new SegmentationPolicy.Rule() {
          @Override
          public boolean due(Candidate infoset) {
            infoset.storeForRun(0, 1);
            return true;
          }

          @Override
          public Storage storage() {
            return new Storage(0, 0, 1);
          }

          @Override
          public boolean allowsThreads() {
            return true;
          }
        };
    Catalog catalog = Runs.CATALOG.with(new Asking(self -> racing));
    Run run = Runs.start(Runs.spec(catalog, "game=leduc rounds=5 segmentation=mine"), 1);
    assertThatThrownBy(() -> run.solve(RunObserver.NONE)).hasMessageContaining("Use addForRun");
  }

  @Test
  void numbersForTheRunAreSharedByBothPlayersAndSurviveAResumeWithTheCounters(
      @TempDir Path folder) {
    Catalog catalog =
        Runs.CATALOG.with(
            new Asking(
                self -> {
                  Counters.Counter granted = self.counters.named("granted");
                  return rule(
                      new Storage(0, 0, 1),
                      infoset -> {
                        boolean affordable = infoset.storedForRun(0) < 7 * infoset.round();
                        infoset.storeForRun(0, infoset.storedForRun(0) + (affordable ? 1 : 0));
                        granted.add(affordable ? 1 : 0);
                        return affordable;
                      },
                      (infoset, action) -> true);
                }));
    Function<Integer, Run> start =
        rounds ->
            Runs.start(Runs.spec(catalog, "game=leduc segmentation=mine rounds=" + rounds), 1);
    CheckpointFile file = new CheckpointFile(folder.resolve("checkpoint.bin"));
    Run first = start.apply(33);
    first.solve(RunObserver.NONE);
    file.save(first, "");
    Run resumed = start.apply(80);
    file.restore(resumed, "");
    List<CurvePoint> curve = resumed.solve(RunObserver.NONE).curve();
    assertThat(curve)
        .allSatisfy(
            point -> assertThat(point.counters()).containsEntry("mine.granted", 7 * point.round()));
    assertThat(curve)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("solveSeconds")
        .isEqualTo(start.apply(80).solve(RunObserver.NONE).curve());
  }
}
