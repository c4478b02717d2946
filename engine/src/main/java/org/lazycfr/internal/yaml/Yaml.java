package org.lazycfr.internal.yaml;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.typed.Names;

/** A YAML value that knows its file, line and key, so that any error about it can name them. */
public sealed interface Yaml {
  /** Where a value stands. The line is 0 if it is from no file. */
  record Place(Path file, int line, String key) {
    public BadInputException error(String problem) {
      return new BadInputException(
          file
              + (line == 0 ? "" : ", line " + line)
              + (key.isEmpty() ? "" : ", key '" + key + "'")
              + ": "
              + problem);
    }
  }

  /** Text, which is empty where the file gives no value. */
  record Scalar(Place place, String value) implements Yaml {}

  /** A list. */
  record Sequence(Place place, List<Yaml> values) implements Yaml {}

  /** A map whose keys are in lower case with underscores. */
  record Mapping(Place place, Map<String, Yaml> entries) implements Yaml {
    /** A map that stands in no file. Errors name the owner in its place. */
    public static Mapping of(String owner, Map<String, String> texts) {
      Map<String, Yaml> entries = new LinkedHashMap<>();
      texts.forEach(
          (key, text) -> entries.put(key, new Scalar(new Place(Path.of(owner), 0, key), text)));
      return new Mapping(new Place(Path.of(owner), 0, ""), entries);
    }

    public Optional<Yaml> find(String key) {
      return Optional.ofNullable(entries.get(key));
    }

    /** The key's value, if it has one, as the parser reads it. */
    public <T> Optional<T> value(String key, Function<String, T> parser) {
      return find(key).map(value -> value.parse(parser));
    }

    /** Refuses a key that is not known. One that starts with "x-" is free, to hold anchors. */
    public void allowOnly(Collection<String> known) {
      entries.forEach(
          (key, value) -> {
            if (!known.contains(key) && !key.startsWith("x_")) {
              Place at = new Place(value.place().file(), value.place().line(), "");
              throw at.error(
                  String.valueOf(Names.unknown("key", value.place().key(), known).getMessage()));
            }
          });
    }
  }

  Place place();

  /** The value as YAML, with no comments and in one layout. */
  default String write() {
    return new org.yaml.snakeyaml.Yaml().dump(plain(this));
  }

  private static Object plain(Yaml value) {
    if (value instanceof Mapping mapping) {
      return new LinkedHashMap<>(Maps.transformValues(mapping.entries(), Yaml::plain));
    }
    return value instanceof Scalar scalar
        ? scalar.value()
        : new ArrayList<>(Lists.transform(value.items(), Yaml::plain));
  }

  default String text() {
    if (!(this instanceof Scalar scalar)) {
      throw place().error("a single value is needed here, not a list or a map");
    }
    if (scalar.value().isBlank()) {
      throw place().error("a value is missing");
    }
    return scalar.value().strip();
  }

  /** The items of a list. Any other value stands for a list of itself. */
  default List<Yaml> items() {
    if (!(this instanceof Sequence sequence)) {
      return List.of(this);
    }
    if (sequence.values().isEmpty()) {
      throw place().error("the list is empty");
    }
    return sequence.values().stream().flatMap(item -> item.items().stream()).toList();
  }

  default Mapping mapping(String example) {
    if (!(this instanceof Mapping mapping)) {
      throw place().error("keys with values are needed here, such as " + example);
    }
    return mapping;
  }

  /** Applies a parser to the text, and gives any error that it throws this value's place. */
  default <T> T parse(Function<String, T> parser) {
    String text = text();
    return check(() -> PluginFailure.guard(() -> parser.apply(text)));
  }

  /** Makes something, and gives any error that this throws this value's place. */
  default <T> T check(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (BadInputException e) {
      throw place().error(String.valueOf(e.getMessage()));
    }
  }
}
