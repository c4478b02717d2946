package org.lazycfr.internal.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A round in a fresh JVM, and in one that has run every other minimizer and policy first. */
@Fork(2)
public class AfterOthers extends Timed {
  @Param({"dcfr", "lazy-dcfr", "mccfr"})
  public String solver = "";

  @Param({"false", "true"})
  public boolean afterOthers;

  private Rounds rounds;

  @Setup
  public void start() {
    Subject subject = new Subject("leduc-6");
    if (afterOthers) {
      subject.runEverythingElse(solver);
    }
    rounds = new Rounds(subject, solver, 1);
  }

  @Benchmark
  public long round() {
    return rounds.playNext();
  }
}
