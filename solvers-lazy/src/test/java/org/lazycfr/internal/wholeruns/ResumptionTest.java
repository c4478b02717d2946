package org.lazycfr.internal.wholeruns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.fixtures.Runs;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunObserver;

/** Each kind of solver goes on from a checkpoint as if it had never stopped. */
class ResumptionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solver=dcfr",
        "solver=cfr minimizer=hedge",
        "solver=lazy-dcfr",
        "solver=lazy-pdcfr+",
        "solver=lazy-cfr segmentation=random diagnostics=true",
        "solver=lazy-cfr profile=true",
        "solver=dcfr profile=true",
        "solver=mccfr",
        "solver=rbp-cfr+",
        "solver=rbp-cfr updates=simultaneous",
        "solver=lazy-dcfr averaging=schedule(from=100,to=90)",
        "solver=dcfr averaging=last",
        "solver=mccfr(sampling=outcome)",
        "solver=pdcfr+ form=growing",
        "solver=lazy-dcfr form=growing",
        "solver=mccfr form=growing"
      })
  void aResumedRunIsTheUndisturbedOne(String settings) {
    CheckpointFile file = new CheckpointFile(folder.resolve("checkpoint.bin"));
    Run first = Runs.start("game=leduc-5 rounds=77 " + settings);
    first.solve(RunObserver.NONE);
    file.save(first, "fingerprint");
    Run resumed = Runs.start("game=leduc-5 rounds=200 " + settings);
    file.restore(resumed, "fingerprint");
    Run undisturbed = Runs.start("game=leduc-5 rounds=200 " + settings);
    assertThat(resumed.solve(RunObserver.NONE).curve())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("solveSeconds")
        .isEqualTo(undisturbed.solve(RunObserver.NONE).curve());
    assertThat(mixes(resumed.profile())).isEqualTo(mixes(undisturbed.profile()));
  }

  /** The checkpoints are of round 30, and the figures are those of 0.4.0 in round 45. */
  @ParameterizedTest
  @CsvSource({"lazy-cfr+, 17442, 0.8038432830668973", "lazy-pdcfr+, 44392, 0.009561466989089464"})
  void rewardsThatWaitInACheckpointOfVersionFourAreKept(
      String solver, long nodes, double nashConv) {
    CheckpointFile file =
        new CheckpointFile(Path.of("src/test/resources/checkpoints-0.4.0", solver + ".bin"));
    Run resumed = Runs.start("game=leduc-3 rounds=45 solver=" + solver);
    file.restore(resumed, file.header().fingerprint());
    CurvePoint last = resumed.solve(RunObserver.NONE).last();
    assertThat(last.nodesTouched()).isEqualTo(nodes);
    assertThat(last.nashConv()).isCloseTo(nashConv, within(1e-10));
  }

  private static List<Map<String, Double>> mixes(StrategyProfile profile) {
    List<Map<String, Double>> mixes = new ArrayList<>();
    IntStream.of(0, 1)
        .forEach(
            player -> profile.forEachInfoset(player, infoset -> mixes.add(profile.mixAt(infoset))));
    return mixes;
  }
}
