package org.lazycfr.internal.plugin;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.typed.Names;

/** A plugin's name with arguments as text: {@code name} or {@code name(key=value,…)}. */
public record Spec(String name, Map<String, String> arguments) {
  /**
   * One argument. A comma ends a value only where another key follows, so that values may hold
   * commas. A value that is a spec itself stays whole.
   */
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "\\G\\s*([\\w-]+)\\s*[=:]\\s*(?:\"((?:[^\"]++|\"\")*+)\"|([\\w+:-]++\\((?:\"[^\"]*+\"|[^()])*+\\)|.*?))\\s*"
              + "(?:,(?=\\s*[\\w-]+\\s*[=:])|,?\\s*$)",
          Pattern.DOTALL);

  /**
   * A list in brackets, of numbers, files or words. Words as short as cards make no list, since a
   * poker board may stand in brackets too.
   */
  private static final Pattern LIST =
      Pattern.compile(
          "\\[(\\s*ITEM(?:\\s*,\\s*ITEM)++\\s*)]"
              .replace(
                  "ITEM",
                  "(?:[^\\s,\\[\\]]+\\.\\p{Alpha}\\w*|[-+]?[\\d._]+(?:[eE][-+]?\\d+)?%?|\\p{Alpha}{3,}|on|no)"));

  public static final int LONGEST = 4096;

  /** Reads a spec. A value may be put in double quotes, and a quote inside those is doubled. */
  public static Spec parse(String text) {
    String spec = text.strip();
    if (spec.length() > LONGEST) {
      throw new BadInputException("a spec may have at most " + LONGEST + " characters");
    }
    int open = spec.indexOf('(');
    if (open < 0) {
      return new Spec(spec, Map.of());
    }
    if (!spec.endsWith(")")) {
      throw new BadInputException("'" + spec + "' must end with a closing parenthesis");
    }
    String list = spec.substring(open + 1, spec.length() - 1).strip();
    Map<String, String> arguments = new LinkedHashMap<>();
    Matcher argument = ARGUMENT.matcher(list);
    for (int end = 0; end < list.length(); end = argument.end()) {
      if (!argument.find()) {
        throw new BadInputException("write the arguments of '" + spec + "' as key=value,key=value");
      }
      String quoted = argument.group(2);
      String value = quoted == null ? argument.group(3) : quoted.replace("\"\"", "\"");
      if (arguments.put(Names.key(argument.group(1)), value) != null) {
        throw new BadInputException("'" + spec + "' sets " + argument.group(1) + " twice");
      }
    }
    return new Spec(spec.substring(0, open).strip(), arguments);
  }

  /** The items of a value such as {@code [0.1,1]}, or else the value alone. */
  public static List<String> items(String value) {
    Matcher list = LIST.matcher(value);
    return list.matches()
        ? Splitter.on(',').trimResults().omitEmptyStrings().splitToList(list.group(1))
        : List.of(value);
  }

  /** This spec with one argument added or replaced. */
  public Spec with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(arguments);
    more.put(key, value);
    return new Spec(name, more);
  }

  /** A value as specs and settings show it. Numbers read back exactly. */
  public static String format(Object value) {
    if (value instanceof Double number) {
      BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
      return Math.abs(decimal.scale()) > 6
          ? decimal.toString().replace("E+", "e").replace('E', 'e')
          : decimal.toPlainString();
    }
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT)
        : value.toString();
  }

  /** Settings on one line, as {@code key=value key=value}. */
  public static String describe(Map<String, Object> settings) {
    return settings.entrySet().stream()
        .map(setting -> setting.getKey() + "=" + format(setting.getValue()))
        .collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return arguments.isEmpty()
        ? name
        : arguments.entrySet().stream()
            .map(argument -> argument.getKey() + "=" + quote(argument.getValue()))
            .collect(Collectors.joining(",", name + "(", ")"));
  }

  private static String quote(String value) {
    boolean plain = value.equals(value.strip()) && !value.contains(",") && !value.contains("\"");
    return plain ? value : '"' + value.replace("\"", "\"\"") + '"';
  }
}
