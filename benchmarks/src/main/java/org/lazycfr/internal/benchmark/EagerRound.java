package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A round of CFR+. */
public class EagerRound extends OnEachGame {
  @Param({"1", "2"})
  public int threads;

  private Run run;

  @Setup
  public void start() {
    run = new BenchmarkGame(game).start("cfr+", threads);
  }

  @Benchmark
  public long round() {
    return BenchmarkGame.playRound(run);
  }

  @TearDown
  public void stop() {
    run.close();
  }
}
