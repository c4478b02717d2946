package org.lazycfr.internal.lowerbound;

import com.google.common.math.Stats;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.histories.HistoryXi;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.CsvWriter;

/**
 * Measures learners' regret against the adversary, on trees of several shapes.
 *
 * @param horizons the numbers of rounds at which regret is measured, rising
 */
public record LowerBound(
    Engine engine, Catalog catalog, List<Long> horizons, int repeats, long seed) {
  /** A minimizer with a policy. */
  public record Contestant(
      Configured<RegretMinimizer> minimizer, Configured<SegmentationPolicy> policy) {
    public String label() {
      return minimizer.shortSpec() + " " + policy.shortSpec();
    }
  }

  /** A mean regret with its standard error. */
  public record Row(
      Contestant contestant,
      int actions,
      int depth,
      long xi,
      long rounds,
      double regret,
      double error) {
    /** √(ξ·T·ln A). */
    public double scale() {
      return Math.sqrt((double) xi * rounds * Math.log(actions));
    }
  }

  public static final int MAX_LEAVES = 1_000_000;

  /** Refuses a tree that is too large to walk in every round. */
  public static void checkSize(int actions, int depth) {
    if (Math.pow(actions, 2.0 * depth - 1) > MAX_LEAVES) {
      throw new BadInputException(
          "a tree with %s actions and depth %s has more than the limit of %s leaves"
              .formatted(actions, depth, MAX_LEAVES));
    }
  }

  /** A row for each horizon. Every contestant meets the same draws of the adversary. */
  public List<Row> measure(Contestant contestant, int actions, int depth, Workers workers) {
    AlternatingTree shape = new AlternatingTree(actions, depth);
    Configured<Game> tree = Catalog.empty().with(shape).game(shape.name());
    GameForm game = Engine.compile(tree);

    long[] seeds = new SplittableRandom(seed).longs(repeats).toArray();
    double[][] regrets = new double[repeats][];
    workers.run(
        repeats,
        (repeat, worker) -> {
          Adversary adversary = new Adversary(game.compiled().orElseThrow(), seeds[repeat]);
          RunSpec spec =
              new RunSpec(tree, AdversaryRules.of(catalog, contestant, adversary), ~seeds[repeat]);
          try (Run run = engine.start(spec, game, 1)) {
            regrets[repeat] = adversary.regrets(run, horizons);
          }
        });
    List<Row> rows = new ArrayList<>();
    for (int horizon = 0; horizon < horizons.size(); horizon++) {
      int column = horizon;
      Stats stats = Stats.of(Arrays.stream(regrets).mapToDouble(each -> each[column]));
      double error = stats.sampleStandardDeviation() / Math.sqrt(repeats);
      rows.add(
          new Row(
              contestant,
              actions,
              depth,
              HistoryXi.of(game.compiled().orElseThrow().infosets(AlternatingTree.LEARNER)),
              horizons.get(horizon),
              stats.mean(),
              error));
    }
    return rows;
  }

  /** Writes lower-bound.csv. */
  public static void write(List<Row> rows, Path folder) {
    List<String> columns =
        List.of(
            "minimizer",
            "segmentation",
            "actions",
            "depth",
            "xi",
            "rounds",
            "mean_regret",
            "standard_error",
            "scale",
            "ratio");
    AtomicFile.write(
        folder.resolve("lower-bound.csv"),
        out -> {
          try (CsvWriter csv = new CsvWriter(out, columns)) {
            for (Row row : rows) {
              csv.row(
                  List.of(
                      row.contestant().minimizer().fullSpec().toString(),
                      row.contestant().policy().fullSpec().toString(),
                      row.actions(),
                      row.depth(),
                      row.xi(),
                      row.rounds(),
                      row.regret(),
                      row.error(),
                      row.scale(),
                      row.regret() / row.scale()));
            }
          }
        });
  }
}
