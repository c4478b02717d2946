package org.lazycfr.internal.report;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lazycfr.internal.report.ReportData.Series;

/** Names the lines of a sweep in the user's own words, as far as their labels have those. */
final class SweepLineNames {
  /** A space that is not beside an equals sign. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<![=\\s])\\s+(?![=\\s])");

  private SweepLineNames() {}

  /** The name of each series' line, where the given parameter is along the axis. */
  static Function<Series, String> along(String column, List<Series> series) {
    Function<Series, String> plain = each -> each.swept().along(column);
    Map<String, String> names = new HashMap<>();
    ReportData.grouped(series, plain)
        .forEach(
            (name, line) ->
                names.put(name, shared(line.stream().map(Series::label).toList()).orElse(name)));
    boolean areDistinct = Set.copyOf(names.values()).size() == names.size();
    return areDistinct ? plain.andThen(name -> names.getOrDefault(name, name)) : plain;
  }

  /**
   * The labels without the one part in which they differ. There is no answer if that part is a
   * spec, since dropping it would also drop the plugin's name.
   */
  private static Optional<String> shared(List<String> labels) {
    boolean hasCommas = labels.get(0).contains(", ");
    Splitter splitter = hasCommas ? Splitter.on(", ") : Splitter.on(BETWEEN_WORDS);
    Map<Boolean, List<String>> byShared =
        splitter
            .splitToStream(labels.get(0))
            .collect(
                Collectors.partitioningBy(
                    part ->
                        labels.stream()
                            .allMatch(label -> splitter.splitToList(label).contains(part))));
    List<String> kept = byShared.getOrDefault(true, List.of());
    List<String> dropped = byShared.getOrDefault(false, List.of());
    return kept.isEmpty() || dropped.size() != 1 || dropped.get(0).contains("(")
        ? Optional.empty()
        : Optional.of(String.join(hasCommas ? ", " : " ", kept));
  }
}
