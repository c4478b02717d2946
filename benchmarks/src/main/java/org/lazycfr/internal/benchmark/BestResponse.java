package org.lazycfr.internal.benchmark;

import java.util.Map;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.Evaluator;
import org.lazycfr.internal.form.Weights;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One evaluation: reading the lazy solver's average, and both players' best responses to it. */
public class BestResponse extends OnEachGame {
  @Param({"1", "2"})
  public int threads;

  private Weights average;
  private Evaluator evaluator;

  @Setup
  public void start() {
    Subject subject = new Subject(game);
    average = subject.start(Map.of(), 1, 100).solver()::averageWeights;
    evaluator = subject.game().newEvaluator(new ThreadTeam(threads));
  }

  @Benchmark
  public Evaluation evaluate() {
    return evaluator.evaluate(average);
  }
}
