package org.lazycfr.api;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A typed setting of a plugin. Keep it in a constant, list it in {@link Plugin#parameters} and read
 * it with {@link Arguments#get}.
 *
 * @param <T> the type of its values
 */
@Stable(since = "0.1.0", audience = Stable.Audience.EVERYONE)
public final class Parameter<T> {
  private final String name;
  private final String help;
  private final Class<T> type;
  private final String range;
  private final Function<String, Optional<T>> parser;
  private final @Nullable T defaultValue;
  private final @Nullable Parameter<?> replacement;

  private Parameter(
      String name, String help, Class<T> type, String range, Function<String, Optional<T>> parser) {
    this.name = name;
    this.help = help;
    this.type = type;
    this.range = range;
    this.parser = parser;
    this.defaultValue = null;
    this.replacement = null;
  }

  private Parameter(Parameter<T> base, T defaultValue, @Nullable Parameter<?> replacement) {
    this.name = base.name;
    this.help = base.help;
    this.type = base.type;
    this.range = base.range;
    this.parser = base.parser;
    this.defaultValue = base.parse(defaultValue.toString());
    this.replacement = replacement;
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Parameter<Integer> integer(String name, int min, int max, String help) {
    return new Parameter<>(
        name,
        help,
        Integer.class,
        "a whole number " + Numbers.range(min, max, max == Integer.MAX_VALUE),
        text -> Numbers.whole(text, min, max).map(Long::intValue));
  }

  /** A whole number from {@code min} to {@code max} that may be too large for an {@code int}. */
  public static Parameter<Long> count(String name, long min, long max, String help) {
    return new Parameter<>(
        name,
        help,
        Long.class,
        "a whole number " + Numbers.range((double) min, (double) max, max == Long.MAX_VALUE),
        text -> Numbers.whole(text, min, max));
  }

  /** A finite number from {@code min} to {@code max}, which may be infinity for no upper limit. */
  public static Parameter<Double> real(String name, double min, double max, String help) {
    return new Parameter<>(
        name,
        help,
        Double.class,
        "a number " + Numbers.range(min, max, Double.isInfinite(max)),
        text -> Numbers.real(text, min, max));
  }

  /**
   * A number from {@code min} to {@code max} that keeps its decimals exactly, as an amount of money
   * must.
   */
  public static Parameter<BigDecimal> decimal(String name, double min, double max, String help) {
    return new Parameter<>(
        name,
        help,
        BigDecimal.class,
        "a number " + Numbers.range(min, max, false),
        text -> Numbers.exact(text, min, max));
  }

  /** True or false. */
  public static Parameter<Boolean> flag(String name, String help) {
    return new Parameter<>(name, help, Boolean.class, "true or false", Parameter::parseFlag);
  }

  /** One of an enum's constants, written in lower case. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type, String help) {
    List<E> constants = List.of(type.getEnumConstants());
    return new Parameter<>(
        name,
        help,
        type,
        constants.stream()
            .map(constant -> constant.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" or ")),
        text ->
            constants.stream()
                .filter(constant -> constant.name().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst());
  }

  /** Any text. */
  public static Parameter<String> text(String name, String help) {
    return new Parameter<>(name, help, String.class, "text", Optional::of);
  }

  /**
   * A file to read. A suite resolves it against its own folder, and sends it along to a cluster.
   */
  public static Parameter<Path> file(String name, String help) {
    return new Parameter<>(name, help, Path.class, "a file's path", Parameter::parsePath);
  }

  /**
   * Text that may be too long for a spec. Its value is a {@link String} if the test accepts what
   * the user wrote, and otherwise the {@link Path} of a {@link #file}. The test must refuse {@code
   * ./name}.
   */
  public static Parameter<Object> textOrFile(String name, Predicate<String> isText, String help) {
    return new Parameter<>(
        name,
        help,
        Object.class,
        "text, or a file's path",
        text -> isText.test(text) ? Optional.of(text) : parsePath(text).map(Object.class::cast));
  }

  /** This parameter with a default. Without one it is optional: see {@link Arguments#find}. */
  public Parameter<T> withDefault(T value) {
    return new Parameter<>(this, value, null);
  }

  /** This parameter with a default that holds only while {@code other} is not set. */
  public Parameter<T> withDefaultUnless(T value, Parameter<?> other) {
    return new Parameter<>(this, value, other);
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  public Class<T> type() {
    return type;
  }

  /** The allowed values, in words. */
  public String range() {
    return range;
  }

  /** The default when the parameters with the given names are set. */
  public Optional<T> defaultValue(Set<String> given) {
    return replacement != null && given.contains(replacement.name)
        ? Optional.empty()
        : Optional.ofNullable(defaultValue);
  }

  /**
   * Reads a value as a user writes it. Numbers may have underscores and exponents.
   *
   * @throws BadInputException if it is not in {@link #range}
   */
  public T parse(String text) {
    Optional<T> value = parser.apply(text.strip());
    if (value.isEmpty()) {
      throw new BadInputException(
          name + " must be " + range + ", not '" + text + "'" + Numbers.commaAdvice(text));
    }
    return value.get();
  }

  private static Optional<Boolean> parseFlag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> Optional.of(true);
      case "false", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  private static Optional<Path> parsePath(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
