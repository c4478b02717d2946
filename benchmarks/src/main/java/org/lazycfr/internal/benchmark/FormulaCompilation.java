package org.lazycfr.internal.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.lazycfr.engine.Laboratory;
import org.lazycfr.engine.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** A new JVM's first round. The formulas' extra time is that of reading and compiling them. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(5)
public class FormulaCompilation extends BenchmarkSettings {
  @Param({"false", "true"})
  public boolean asFormulas;

  @Benchmark
  public Solution firstRound() {
    return new Laboratory(asFormulas ? List.of(Path.of("examples/rules/wary.rule")) : List.of())
        .game("kuhn")
        .solver("cfr")
        .minimizer(asFormulas ? "my-wary" : "wary")
        .rounds(1)
        .solve();
  }
}
