package org.lazycfr.internal.suite;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.SweepPosition;

/**
 * Labels the variants of a swept entry, and finds the settings in which they differ. Those settings
 * become the tables' columns and the axes of plots.
 */
final class SweepLabels {
  /**
   * The value that a variant has for one of its entry's keys.
   *
   * @param words what it adds to the variant's label
   * @param values all that it sets, defaults included, by column. It is empty if the key has no
   *     list.
   */
  record Choice(String key, String words, Map<String, String> values) {
    /** A plugin, or a plain value, chosen for a key such as {@code game} or {@code averaging}. */
    static Choice of(String key, String words, Spec full) {
      Map<String, String> values = new LinkedHashMap<>(Map.of(key, full.name()));
      full.arguments().forEach((name, value) -> values.put(key + "." + name, value));
      return new Choice(key, words, values);
    }

    static Choice fixed(String key, String words) {
      return new Choice(key, words, Map.of());
    }

    /** This choice's words, less those that give the values of these columns. */
    private String without(Set<String> columns) {
      if (Collections.disjoint(columns, values.keySet())) {
        return words;
      }
      if (columns.contains(key)) {
        return "";
      }
      String prefix = words.startsWith(key + "=") ? key + "=" : "";
      return prefix + without(columns, key, words.substring(prefix.length()));
    }

    /** The spec that a column has, less the arguments of these columns, at any depth. */
    private Spec without(Set<String> columns, String column, String spec) {
      Map<String, String> rest = new LinkedHashMap<>();
      Spec.parse(spec)
          .arguments()
          .forEach(
              (name, value) -> {
                String own = column + "." + name;
                if (!columns.contains(own)) {
                  boolean losesSome =
                      columns.stream().anyMatch(other -> other.startsWith(own + "."));
                  rest.put(name, losesSome ? without(columns, own, value).toString() : value);
                }
              });
      // A short form, such as leduc-5, has its number in its name.
      return new Spec(Objects.requireNonNull(values.get(column)), rest);
    }
  }

  private SweepLabels() {}

  private static SetMultimap<String, String> valuesByColumn(List<List<Choice>> variants) {
    SetMultimap<String, String> values = HashMultimap.create();
    variants.stream().flatMap(List::stream).forEach(choice -> choice.values().forEach(values::put));
    return values;
  }

  private static Map<String, String> valuesOf(List<Choice> variant) {
    Map<String, String> values = new LinkedHashMap<>();
    variant.forEach(choice -> values.putAll(choice.values()));
    return values;
  }

  /**
   * Each variant's label: the user's, followed by any swept values that it does not name. Without a
   * label from the user, it lists all of the variant's settings.
   */
  static List<String> labels(List<List<Choice>> variants, Optional<LabelTemplate> label) {
    SetMultimap<String, String> values = valuesByColumn(variants);
    Set<String> named = label.map(each -> each.named(values.keySet())).orElse(Set.of());
    Predicate<Choice> isSaid =
        choice ->
            label.isPresent()
                && (choice.values().isEmpty()
                    || (!Collections.disjoint(named, choice.values().keySet())
                        && choice.values().keySet().stream()
                            .allMatch(
                                column ->
                                    named.contains(column) || values.get(column).size() < 2)));
    return variants.stream()
        .map(
            variant ->
                Stream.concat(
                        label.map(each -> each.filled(valuesOf(variant))).stream(),
                        variant.stream().filter(isSaid.negate()).map(Choice::words))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  /** Each variant's position in the sweep, given the choices that made it. */
  static List<SweepPosition> positions(List<List<Choice>> variants, Optional<LabelTemplate> label) {
    SetMultimap<String, String> values = valuesByColumn(variants);
    Set<String> named = label.map(each -> each.named(values.keySet())).orElse(Set.of());
    List<Map<String, String>> swept = new ArrayList<>();
    List<Map<String, String>> remainders = new ArrayList<>();
    SetMultimap<String, String> words = HashMultimap.create();
    for (List<Choice> variant : variants) {
      Map<String, String> own = valuesOf(variant);
      // The tables have a column for the game and for the solver anyway.
      own.keySet()
          .removeIf(
              column ->
                  values.get(column).size() < 2 || List.of("game", "solver").contains(column));
      Set<String> numbers = new SweepPosition("", own).numbers().keySet();
      Map<String, String> remainder = new LinkedHashMap<>();
      variant.forEach(
          choice -> remainder.put(choice.key(), choice.without(Sets.union(numbers, named))));
      remainder.forEach(words::put);
      swept.add(own);
      remainders.add(remainder);
    }
    List<SweepPosition> places = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      Set<String> numbers = new SweepPosition("", swept.get(i)).numbers().keySet();
      Map<String, String> own = valuesOf(variants.get(i));
      Optional<String> start =
          label.map(each -> each.filledWithout(numbers, own)).filter(text -> !text.isEmpty());
      // A label stands for all that the variants have in common.
      Stream<String> rest =
          remainders.get(i).entrySet().stream()
              .filter(remainder -> start.isEmpty() || words.get(remainder.getKey()).size() > 1)
              .map(Map.Entry::getValue)
              .filter(text -> !text.isEmpty());
      String family = Stream.concat(start.stream(), rest).collect(Collectors.joining(" "));
      places.add(
          swept.get(i).isEmpty() ? SweepPosition.NONE : new SweepPosition(family, swept.get(i)));
    }
    return places;
  }
}
