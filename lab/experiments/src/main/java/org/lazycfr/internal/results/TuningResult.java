package org.lazycfr.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a suite's tuning came to. lazycfr.json keeps it, for the tables and the report.
 *
 * @param by the key of the {@link WorkUnit} that trials were scored by
 * @param games the labels of the games that trials were run on
 * @param alsoTested the labels of the suite's own games that were also tuned on
 */
public record TuningResult(
    String by, int trials, List<String> games, List<String> alsoTested, List<Best> chosen) {
  public static final TuningResult NONE = new TuningResult("", 0, List.of(), List.of(), List.of());

  /** One entry's best trial, with its values by column. */
  public record Best(String label, int trial, Map<String, String> values, double score) {}

  /** The cell that says whether a game was tuned on, by its column, unless nothing was tuned. */
  public Map<String, Object> cells(String game) {
    return chosen.isEmpty() ? Map.of() : Map.of("tuned_on", alsoTested.contains(game));
  }

  /** The tuning that a result folder's manifest records. */
  static TuningResult in(Path folder) {
    return Manifest.ifReadable(folder).map(Manifest::tuning).orElse(NONE);
  }
}
