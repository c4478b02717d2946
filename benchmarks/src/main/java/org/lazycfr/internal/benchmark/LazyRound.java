package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.run.SolverSetup;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A round of the default solver. The secondary result "nodes" is the time per touched node. */
public class LazyRound extends OnEachGame {
  private Rounds rounds;

  /** JMH reports a public field as a kind of operation. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Work {
    public long nodes;
  }

  @Setup
  public void start() {
    rounds = new Rounds(new Subject(game), SolverSetup.DEFAULT_SOLVER, 1);
  }

  @Benchmark
  public void round(Work work) {
    work.nodes += rounds.playNext();
  }
}
