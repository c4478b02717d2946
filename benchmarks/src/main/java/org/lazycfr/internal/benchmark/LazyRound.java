package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.SolverSetup;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A round of the default solver. The secondary result "nodes" is the time per touched node. */
public class LazyRound extends OnEachGame {
  @Param({"1", "2"})
  public int threads;

  private Run run;

  /** JMH reports a public field as a kind of operation. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Work {
    public long nodes;
  }

  @Setup
  public void start() {
    run = new BenchmarkGame(game).start(SolverSetup.DEFAULT_SOLVER, threads);
  }

  @Benchmark
  public void round(Work work) {
    work.nodes += BenchmarkGame.playRound(run);
  }

  @TearDown
  public void stop() {
    run.close();
  }
}
