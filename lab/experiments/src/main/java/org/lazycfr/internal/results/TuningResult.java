package org.lazycfr.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.BadInputException;

/**
 * What a suite's tuning came to. lazycfr.json keeps it, for the tables and the report.
 *
 * @param by the key of the {@link WorkUnit} that trials were scored by
 * @param games those that it was tuned on
 * @param alsoTested the labels of the suite's own games that are among them
 */
public record TuningResult(
    String by, int trials, List<String> games, List<String> alsoTested, List<Best> chosen) {
  public static final TuningResult NONE = new TuningResult("", 0, List.of(), List.of(), List.of());

  /** One entry's best trial, with its values by column. */
  public record Best(String label, int trial, Map<String, String> values, double score) {}

  /** What marks a game in a table, by column. There is nothing if nothing was tuned. */
  public Map<String, Object> cells(String game) {
    return chosen.isEmpty() ? Map.of() : Map.of("tuned_on", alsoTested.contains(game));
  }

  /** That of a folder. A damaged manifest is reported by whoever opens the folder. */
  static TuningResult in(Path folder) {
    try {
      return Manifest.load(folder).map(Manifest::tuning).orElse(NONE);
    } catch (BadInputException e) {
      return NONE;
    }
  }
}
