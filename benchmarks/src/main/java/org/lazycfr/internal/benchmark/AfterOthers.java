package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A round in a fresh JVM, and in one that has run every other minimizer and policy first. */
@Fork(2)
public class AfterOthers extends BenchmarkSettings {
  @Param({"dcfr", "lazy-dcfr", "mccfr"})
  public String solver = "";

  @Param({"false", "true"})
  public boolean afterOthers;

  private Run run;

  @Setup
  public void start() {
    BenchmarkGame game = new BenchmarkGame("leduc-6");
    if (afterOthers) {
      game.runEverythingElse(solver);
    }
    run = game.start(solver, 1);
  }

  @Benchmark
  public long round() {
    return BenchmarkGame.playRound(run);
  }
}
