package org.lazycfr.internal.suite;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.typed.Names;

/**
 * An entry's label, which may name what is swept, as in {@code θ = {theta}}. Other braces are just
 * text.
 */
record LabelTemplate(String text) {
  private static final Pattern NAME = Pattern.compile("\\{([\\w.-]+)}");

  /** Which of the given columns the label names. */
  Set<String> named(Set<String> columns) {
    return NAME.matcher(text)
        .results()
        .flatMap(name -> column(name.group(1), columns).stream())
        .collect(Collectors.toSet());
  }

  /** The label with the values, which are by column, in place of their names. */
  String filled(Map<String, String> values) {
    return NAME.matcher(text)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    column(name.group(1), values.keySet()).map(values::get).orElse(name.group())));
  }

  /** The filled label, less each part between commas that names one of the given columns. */
  String filledWithout(Set<String> columns, Map<String, String> values) {
    return Splitter.on(',')
        .splitToStream(text)
        .map(LabelTemplate::new)
        .filter(part -> Collections.disjoint(part.named(values.keySet()), columns))
        .map(part -> part.filled(values))
        .collect(Collectors.joining(","))
        .strip();
  }

  /** A parameter goes by its column, or by its own name where nothing else has that. */
  private static Optional<String> column(String name, Set<String> columns) {
    List<String> found =
        columns.contains(Names.key(name))
            ? List.of(Names.key(name))
            : columns.stream()
                .filter(column -> Names.same(SweepPosition.parameter(column), name))
                .sorted()
                .toList();
    if (found.size() > 1) {
      throw new BadInputException(
          "the label's {" + name + "} could mean " + String.join(" or ", found));
    }
    return found.stream().findFirst();
  }
}
