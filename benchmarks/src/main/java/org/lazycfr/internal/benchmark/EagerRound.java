package org.lazycfr.internal.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A round of CFR+. */
public class EagerRound extends OnEachGame {
  @Param({"1", "2"})
  public int threads;

  private Rounds rounds;

  @Setup
  public void start() {
    rounds = new Rounds(new Subject(game), "cfr+", threads);
  }

  @Benchmark
  public long round() {
    return rounds.playNext();
  }

  @TearDown
  public void stop() {
    rounds.close();
  }
}
