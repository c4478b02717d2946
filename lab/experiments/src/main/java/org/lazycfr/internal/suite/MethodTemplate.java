package org.lazycfr.internal.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.run.SolvingMethod;

/**
 * A solver entry's settings as the user wrote them, in which numbers may be spans.
 *
 * @param texts the solver's spec under {@code solver}, and each setting that overrides its preset
 * @param maySpan whether the suite is tuned. If not, two dots are just text.
 */
record MethodTemplate(Catalog catalog, Map<String, String> texts, boolean maySpan) {
  private static final String NUMBER =
      "([-+]?(?:\\d[\\d_]*(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?)";
  static final Pattern SPAN = Pattern.compile(NUMBER + "\\s*\\.\\.\\s*" + NUMBER);
  private static final Parameter<Double> END =
      Parameter.real("an end of a span", -1e100, 1e100, "");

  /** Gives the text that stands for a span. Empty text leaves the argument out. */
  private interface Filler {
    String fill(String column, double low, double high);
  }

  MethodTemplate with(String key, String text) {
    Map<String, String> more = new LinkedHashMap<>(texts);
    more.put(key, text);
    return new MethodTemplate(catalog, more, maySpan);
  }

  /** The method with each span at its lower end. */
  SolvingMethod lowest() {
    return resolve((column, low, high) -> Spec.format(low));
  }

  /** The spec with each of its spans at the lower end. */
  String lowest(String spec) {
    return fill("", spec, (column, low, high) -> Spec.format(low));
  }

  /** The method with these values, by column, in place of its spans. */
  SolvingMethod at(Map<String, Double> values) {
    return resolve((column, low, high) -> Spec.format(values.getOrDefault(column, low)));
  }

  /** The spans, in the order of writing. Both ends of each must be allowed. */
  List<Span> spans() {
    Map<String, List<Double>> ends = new LinkedHashMap<>();
    resolve(
        (column, low, high) -> {
          ends.put(column, List.of(low, high));
          return Spec.format(high);
        });
    Map<String, Double> defaults = ends.isEmpty() ? Map.of() : defaults();
    List<Span> spans = new ArrayList<>();
    ends.forEach(
        (column, both) -> {
          boolean whole =
              both.get(0) < both.get(1)
                  && !allows(column, Math.nextUp(both.get(0) + (both.get(1) - both.get(0)) / 2));
          spans.add(
              Span.of(
                  column,
                  both.get(0),
                  both.get(1),
                  whole,
                  defaults.getOrDefault(column, Double.NaN)));
        });
    return spans;
  }

  /** The values that a method has under one key, by column, with defaults and wrapped policies. */
  static Map<String, String> columns(SolvingMethod method, String key) {
    if (!key.equals("segmentation")) {
      return SweepLabels.Choice.of(key, "", Objects.requireNonNull(method.specs().get(key)))
          .values();
    }
    Map<String, String> values = new LinkedHashMap<>();
    String column = key;
    for (Configured<SegmentationPolicy> policy : method.policies()) {
      values.putAll(SweepLabels.Choice.of(column, "", policy.fullSpec()).values());
      Optional<String> parameter = SweepExpansion.wrappingParameter(policy);
      if (parameter.isEmpty()) {
        break;
      }
      column += "." + parameter.get();
    }
    return values;
  }

  /** The numbers that the method would have if its spans were left out. */
  private Map<String, Double> defaults() {
    SolvingMethod plain = resolve((column, low, high) -> "");
    Map<String, String> values = new HashMap<>();
    plain.specs().keySet().forEach(key -> values.putAll(columns(plain, key)));
    return new SweepPosition("", values).numbers();
  }

  private boolean allows(String column, double value) {
    try {
      at(Map.of(column, value));
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private SolvingMethod resolve(Filler filler) {
    Map<String, String> filled = new LinkedHashMap<>();
    texts.forEach(
        (key, text) -> {
          boolean isSetting = key.equals("solver") || SolvingMethod.KEYS.contains(key);
          filled.put(key, fill(isSetting ? key : "solver." + key, text, filler));
        });
    filled.values().removeIf(String::isEmpty);
    SolvingMethod method =
        SolvingMethod.resolve(catalog, Objects.requireNonNull(filled.remove("solver")), filled);
    // A wrapped policy's arguments are checked only when it is looked up.
    method.policies();
    return method;
  }

  private String fill(String column, String text, Filler filler) {
    Matcher span = SPAN.matcher(text.strip());
    if (maySpan && span.matches()) {
      return filler.fill(column, END.parse(span.group(1)), END.parse(span.group(2)));
    }
    if (!maySpan || !span.reset().find() || !text.contains("(")) {
      return text;
    }
    Spec spec = Spec.parse(text);
    Map<String, String> arguments = new LinkedHashMap<>();
    spec.arguments()
        .forEach(
            (name, value) -> {
              String filled = fill(column + "." + name, value, filler);
              if (!filled.isEmpty() || value.isEmpty()) {
                arguments.put(name, filled);
              }
            });
    return new Spec(spec.name(), arguments).toString();
  }
}
