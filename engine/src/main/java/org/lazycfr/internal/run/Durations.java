package org.lazycfr.internal.run;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;

/** Reads times as people write them: {@code 90}, {@code 90s}, {@code 2 min}, {@code 1h30m}. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\G\\s*([\\d_.,]+(?:e[+-]?\\d+)?)\\s*([a-z]*)\\s*");

  private Durations() {}

  /** The positive number of seconds that the text of the named setting stands for. */
  public static double seconds(String name, String text) {
    Parameter<Double> amount = Parameter.real(name, 0, Double.POSITIVE_INFINITY, "");
    Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT));
    double seconds = 0;
    for (int end = 0; end < text.length(); end = part.end()) {
      // A bare number after a unit, as in 1h30, could mean minutes or seconds.
      if (!part.find() || (end > 0 && part.group(2).isEmpty())) {
        throw malformed(name, text);
      }
      seconds += amount.parse(part.group(1)) * unit(part.group(2), name, text);
    }
    if (seconds == 0 || Double.isInfinite(seconds)) {
      throw malformed(name, text);
    }
    return seconds;
  }

  private static double unit(String unit, String name, String text) {
    return switch (unit) {
      case "ms" -> 0.001;
      case "", "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> 60;
      case "h", "hour", "hours" -> 3600;
      case "d", "day", "days" -> 86_400;
      default -> throw malformed(name, text);
    };
  }

  private static BadInputException malformed(String name, String text) {
    return new BadInputException(
        name + " must be a positive time such as 90s, 2m or 1h30m, not '" + text + "'");
  }
}
