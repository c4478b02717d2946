package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.run.SolverSetup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One evaluation: reading the lazy solver's average, and both players' best responses to it. */
public class BestResponse extends OnEachGame {
  @Param({"1", "2"})
  public int threads;

  private FormRun play;

  @Setup
  public void start() {
    play = new BenchmarkGame(game).start(SolverSetup.DEFAULT_SOLVER, threads).play();
  }

  @Benchmark
  public Evaluation evaluate() {
    return play.evaluate();
  }
}
