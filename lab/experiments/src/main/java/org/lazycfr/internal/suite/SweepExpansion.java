package org.lazycfr.internal.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.typed.Names;
import org.lazycfr.internal.yaml.Yaml;

/** Turns a value that holds lists into one plain spec for each combination. */
record SweepExpansion(Catalog catalog, UnaryOperator<String> withoutSpans) {
  /** The specs that a value stands for. A plugin written as a map may sweep its parameters. */
  List<Yaml> specs(Yaml value) {
    List<Yaml> specs = new ArrayList<>();
    for (Yaml item : value.items()) {
      if (item instanceof Yaml.Mapping plugin) {
        expand(plugin).forEach(spec -> specs.add(new Yaml.Scalar(item.place(), spec.toString())));
      } else {
        specs.addAll(sweepInside(item));
      }
      Suite.checkCount(specs.size(), value);
    }
    return specs;
  }

  /** The specs of policies that a value stands for. A wrapped policy may have lists of its own. */
  List<Yaml> policies(Yaml value) {
    List<Yaml> policies = new ArrayList<>();
    for (Yaml spec : specs(value)) {
      policies.addAll(sweepWrapped(spec));
      Suite.checkCount(policies.size(), value);
    }
    return policies;
  }

  private List<Yaml> sweepWrapped(Yaml item) {
    Spec outer = item.parse(Spec::parse);
    Optional<String> parameter =
        item.parse(
            text -> wrappingParameter(catalog.resolve(Kind.POLICY, withoutSpans.apply(text))));
    List<Yaml> wrapped =
        parameter
            .map(outer.arguments()::get)
            .map(text -> policies(new Yaml.Scalar(item.place(), text)))
            .orElse(List.of());
    if (wrapped.size() < 2) {
      return List.of(item);
    }
    return wrapped.stream()
        .map(inner -> outer.with(parameter.orElseThrow(), inner.text()))
        .<Yaml>map(spec -> new Yaml.Scalar(item.place(), spec.toString()))
        .toList();
  }

  /** The parameter whose value is the spec of the policy that this one wraps. */
  static Optional<String> wrappingParameter(Configured<SegmentationPolicy> policy) {
    return policy
        .plugin()
        .wrapped(policy)
        .flatMap(
            wrapped ->
                policy.values().keySet().stream()
                    .filter(name -> wrapped.equals(policy.values().get(name)))
                    .findFirst());
  }

  /** A spec for each value of a list inside one, as in {@code adaptive(theta=[0.1,1])}. */
  private List<Yaml> sweepInside(Yaml item) {
    if (!(item instanceof Yaml.Scalar) || !item.text().matches("(?s).*\\(.*[=:]\\s*\\[.*\\)\\s*")) {
      return List.of(item);
    }
    Spec whole = item.parse(Spec::parse);
    List<Spec> specs = List.of(whole);
    for (Map.Entry<String, String> argument : whole.arguments().entrySet()) {
      List<String> values =
          takesText(whole.name(), argument.getKey())
              ? List.of(argument.getValue())
              : Spec.items(argument.getValue());
      Suite.checkCount((long) specs.size() * values.size(), item);
      specs =
          specs.stream()
              .flatMap(spec -> values.stream().map(value -> spec.with(argument.getKey(), value)))
              .toList();
    }
    return specs.size() == 1
        ? List.of(item)
        : specs.stream().<Yaml>map(spec -> new Yaml.Scalar(item.place(), spec.toString())).toList();
  }

  /** Whether a parameter is text, in which brackets are for the plugin to read and not a sweep. */
  private boolean takesText(String plugin, String key) {
    return catalog.entries().stream()
        .filter(entry -> Names.key(entry.name()).equals(Names.key(plugin)))
        .flatMap(entry -> entry.plugin().parameters().stream())
        .anyMatch(
            parameter ->
                Names.key(parameter.name()).equals(key) && parameter.type() == String.class);
  }

  private List<Spec> expand(Yaml.Mapping plugin) {
    Yaml name =
        plugin
            .find("name")
            .orElseThrow(
                () -> plugin.place().error("a plugin written as a map needs the key 'name'"));
    List<Spec> specs = name.items().stream().map(each -> each.parse(Spec::parse)).toList();
    for (Map.Entry<String, Yaml> parameter : plugin.entries().entrySet()) {
      if (!parameter.getKey().equals("name")) {
        List<Yaml> values = parameter.getValue().items();
        Suite.checkCount((long) specs.size() * values.size(), parameter.getValue());
        specs =
            specs.stream()
                .flatMap(spec -> values.stream().map(each -> with(spec, parameter.getKey(), each)))
                .toList();
      }
    }
    return specs;
  }

  /** The spec with one more argument. A text argument may be empty, as a list of no bets is. */
  private Spec with(Spec spec, String key, Yaml value) {
    boolean isEmpty = value instanceof Yaml.Scalar scalar && scalar.value().isBlank();
    return spec.with(key, isEmpty && takesText(spec.name(), key) ? "" : value.text());
  }
}
