package org.lazycfr.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.console.ProgressLine;
import org.lazycfr.internal.lowerbound.LowerBound;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.report.LowerBoundFigure;
import org.lazycfr.internal.results.ResultFolder;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Plays minimizers against the adversary of the paper's lower bound. */
@Command(
    name = "lower-bound",
    description = "Measure regret against the adversary of the paper's lower bound.",
    sortOptions = false,
    abbreviateSynopsis = true,
    showDefaultValues = true,
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr lower-bound",
      "  lazycfr lower-bound --actions 3 --depth 2,4 --minimizer rm+"
    })
final class LowerBoundCommand implements Callable<Integer> {
  @ParentCommand RootCommand root;

  @Option(
      names = "--actions",
      paramLabel = "A",
      split = ",",
      defaultValue = "2,4",
      description = "The actions at each node.")
  List<String> actions = new ArrayList<>();

  @Option(
      names = "--depth",
      paramLabel = "D",
      split = ",",
      defaultValue = "1,2,3",
      description = "The learner's turns on a path.")
  List<String> depths = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "T",
      split = ",",
      defaultValue = "100,1000,10000",
      description = "When to measure.")
  List<String> rounds = new ArrayList<>();

  @Option(names = "--minimizer", paramLabel = "M", description = "A minimizer's spec. Repeatable.")
  List<String> minimizers = new ArrayList<>(List.of("rm", "hedge"));

  @Option(
      names = "--segmentation",
      paramLabel = "P",
      description = "A policy's spec; always is eager. Repeatable.")
  List<String> policies = new ArrayList<>(List.of("always", "threshold(reach=4)"));

  @Option(names = "--repeats", paramLabel = "N", description = "The games to average over.")
  String repeats = "30";

  @Option(names = "--seed", paramLabel = "N", description = "The adversary's seed.")
  String seed = "1";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the table and the figure.")
  Path out = Path.of("results", "lower-bound");

  @Override
  public Integer call() {
    List<Integer> widths = parse(actions, Parameter.integer("actions", 2, 1000, ""));
    List<Integer> heights = parse(depths, Parameter.integer("depth", 1, 10, ""));
    LowerBound.checkSize(Collections.max(widths), Collections.max(heights));
    Catalog catalog = root.installation().catalog();
    LowerBound experiment =
        new LowerBound(
            new Engine(),
            catalog,
            parse(rounds, Parameter.count("rounds", 1, 100_000_000, "")),
            Parameter.integer("repeats", 2, 100_000, "").parse(repeats),
            RunSpec.SEED.parse(seed));
    List<LowerBound.Contestant> contestants = contestants(catalog);
    List<LowerBound.Row> rows = new ArrayList<>();
    try (ResultFolder folder = ResultFolder.open(out, root.console()::sayOnce);
        ThreadTeam team = new ThreadTeam(Runtime.getRuntime().availableProcessors());
        ProgressLine progressLine =
            new ProgressLine(
                root.console(),
                "trees",
                (long) contestants.size() * widths.size() * heights.size())) {
      int measured = 0;
      for (int width : widths) {
        for (int height : heights) {
          for (LowerBound.Contestant contestant : contestants) {
            rows.addAll(experiment.measure(contestant, width, height, team));
            progressLine.update(++measured, () -> "");
          }
        }
      }
      LowerBound.write(rows, folder.path());
      LowerBoundFigure.write(rows, folder.path(), root.console()::sayOnce);
    }
    print(rows);
    root.console().say("wrote lower-bound.csv and its figure to " + out);
    return Main.DONE;
  }

  private List<LowerBound.Contestant> contestants(Catalog catalog) {
    List<LowerBound.Contestant> contestants = new ArrayList<>();
    for (String minimizer : minimizers) {
      for (String policy : policies) {
        contestants.add(
            new LowerBound.Contestant(
                catalog.resolve(Kind.MINIMIZER, minimizer), catalog.resolve(Kind.POLICY, policy)));
      }
    }
    return contestants;
  }

  private void print(List<LowerBound.Row> rows) {
    TextTable table =
        new TextTable()
            .row("learner", "A", "depth", "xi", "T", "mean regret", "sqrt(xi T ln A)", "ratio");
    for (LowerBound.Row row : rows) {
      table.row(
          row.contestant().label(),
          "" + row.actions(),
          "" + row.depth(),
          "" + row.xi(),
          "" + row.rounds(),
          Display.number(row.regret()) + " +- " + Display.number(row.error()),
          Display.number(row.scale()),
          Display.number(row.regret() / row.scale()));
    }
    table.print(root.console().out(), "");
  }

  private static <T extends Comparable<T>> List<T> parse(
      List<String> texts, Parameter<T> parameter) {
    if (texts.isEmpty()) {
      throw new BadInputException(parameter.name() + " needs a value");
    }
    return texts.stream().map(parameter::parse).distinct().sorted().toList();
  }
}
