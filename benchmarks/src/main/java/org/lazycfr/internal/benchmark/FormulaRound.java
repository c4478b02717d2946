package org.lazycfr.internal.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A round with a built-in rule, and with its twin from examples/rules. */
public class FormulaRound extends OnEachGame {
  @Param({
    "cfr minimizer rm+",
    "cfr minimizer wary",
    "lazy-dcfr minimizer discounted",
    "lazy-dcfr segmentation adaptive"
  })
  public String rule = "";

  @Param({"false", "true"})
  public boolean asFormulas;

  private Run run;

  @Setup
  public void start() {
    String[] words = rule.split(" ", 3);
    Catalog catalog = Catalog.onClassPath().withPlugins(List.of(Path.of("examples/rules")));
    run =
        new BenchmarkGame(game, Forms.HISTORIES, catalog)
            .start(Map.of("solver", words[0], words[1], (asFormulas ? "my-" : "") + words[2]));
  }

  @Benchmark
  public long round() {
    return BenchmarkGame.playRound(run);
  }
}
