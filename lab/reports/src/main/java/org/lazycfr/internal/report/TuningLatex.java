package org.lazycfr.internal.report;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.Tables;
import org.lazycfr.internal.results.TuningResult;
import org.lazycfr.internal.text.Display;

/** Writes tables/tuning.tex: the values that tuning chose for each series, and their score. */
final class TuningLatex {
  private static final String FILE = "tuning.tex";
  private static final int MOST_SERIES = 8;
  private static final int NAME_EMS = 14;

  private TuningLatex() {}

  static void write(Path results, TuningResult tuning, Set<String> estimated) {
    Path folder = results.resolve(Tables.FOR_PAPERS);
    if (!tuning.chosen().isEmpty()) {
      List<String> tables =
          Lists.partition(tuning.chosen(), MOST_SERIES).stream()
              .map(some -> tabular(some, estimated) + note(tuning))
              .toList();
      LatexText.save(
          folder, FILE, "% The tuned values. It needs \\usepackage{booktabs}.\n", tables);
    } else if (Files.exists(results.resolve(Tables.TRIALS))) {
      // The suite was tuned once, and is no longer.
      RunFolder.delete(folder.resolve(FILE));
    }
  }

  private static String tabular(List<TuningResult.Best> chosen, Set<String> estimated) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "\\begin{tabular}{@{}llrr@{}}",
                "\\toprule",
                "Series & Parameter & Value & Score \\\\"));
    for (TuningResult.Best best : chosen) {
      String series = "\\midrule\n" + name(best.label());
      String score =
          Display.number(best.score()) + (estimated.contains(best.label()) ? " (estimate)" : "");
      for (Map.Entry<String, String> value : best.values().entrySet()) {
        lines.add(
            String.join(
                    " & ",
                    series,
                    name(value.getKey()),
                    value.getValue().replaceFirst("^-", "\\$-\\$"),
                    score)
                + " \\\\");
        series = "";
        score = "";
      }
    }
    return String.join("\n", lines) + "\n\\bottomrule\n\\end{tabular}\n";
  }

  private static String name(String text) {
    return LatexText.cell(text, NAME_EMS, "t", "raggedright");
  }

  private static String note(TuningResult tuning) {
    return "\\par\\nobreak\\smallskip\\noindent{\\raggedright The best of %s on %s. A score is the geometric mean of the %s to the target.\\par}\n"
        .formatted(
            Display.plural(tuning.trials(), "trial"),
            LatexText.escape(String.join("; ", tuning.games())),
            tuning.by());
  }
}
