package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A round of a range game. Give other games, such as Libratus's, with {@code -p game=SPEC}. The
 * warm-up is long, since a small game takes a few seconds to go over to vector instructions.
 */
@Warmup(iterations = 6, time = 1)
public class RangeRound extends BenchmarkSettings {
  @Param({"holdem", "holdem(board=Td9d6hQc)"})
  public String game = "";

  /** A solver and a form. */
  @Param({"dcfr/compact", "dcfr/ranges", "lazy-dcfr/ranges"})
  public String method = "";

  @Param({"1", "2"})
  public int threads;

  private Run run;

  @Setup
  public void start() {
    String[] parts = method.split("/", -1);
    run = new BenchmarkGame(game, Forms.named(parts[1])).start(parts[0], threads);
  }

  @Benchmark
  public void round(LazyRound.Work work) {
    work.nodes += BenchmarkGame.playRound(run);
  }

  @TearDown
  public void stop() {
    run.close();
  }
}
