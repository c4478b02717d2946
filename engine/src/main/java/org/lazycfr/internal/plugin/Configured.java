package org.lazycfr.internal.plugin;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;

/**
 * A plugin with checked arguments.
 *
 * @param given the names of the parameters that did not take their default
 */
public record Configured<P extends Plugin>(
    Installed<P> installed, Map<String, Object> values, Set<String> given) implements Arguments {

  public P plugin() {
    return installed.plugin();
  }

  @Override
  public <T> Optional<T> find(Parameter<T> parameter) {
    if (!installed.hasParameter(parameter.name())) {
      throw new IllegalArgumentException(
          installed.name() + " reads " + parameter.name() + ", which parameters() does not list");
    }
    return Optional.ofNullable(values.get(parameter.name())).map(parameter.type()::cast);
  }

  /** The spec with every argument, defaults included. */
  public Spec fullSpec() {
    return spec(name -> true);
  }

  /** The spec with the arguments that the user gave. */
  public Spec shortSpec() {
    return spec(given::contains);
  }

  /** Whether the parameter has the value that it would have if nobody had set it. */
  public boolean hasDefault(Parameter<?> parameter) {
    return parameter.defaultValue(given).equals(Optional.ofNullable(values.get(parameter.name())));
  }

  /** This plugin with one argument added or replaced. */
  public Configured<P> with(String key, String value) {
    return installed.configure(shortSpec().with(key, value).arguments());
  }

  /** The files that the arguments name. */
  public List<Path> files() {
    return values.values().stream().filter(Path.class::isInstance).map(Path.class::cast).toList();
  }

  /** This plugin with each file argument replaced. */
  public Configured<P> withFiles(UnaryOperator<Path> replacement) {
    Map<String, Object> replaced = new LinkedHashMap<>(values);
    replaced.replaceAll(
        (name, value) -> value instanceof Path file ? replacement.apply(file) : value);
    return new Configured<>(installed, replaced, given);
  }

  private Spec spec(Predicate<String> shown) {
    Map<String, String> arguments = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (shown.test(name)) {
            arguments.put(name, Spec.format(value));
          }
        });
    return new Spec(installed.name(), arguments);
  }
}
