package org.lazycfr.internal.typed;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write numbers: 1,234.5 and 1.234,5. Spaces and apostrophes group in either. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final Pattern pattern;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    String fraction = "(?:[" + mark + "]\\d*+)?";
    String plain = "(?=[" + mark + "]?\\d)\\d*+" + fraction + "(?:[eE][+-]?\\d+)?";
    // Groups before the last have three digits, or two as in India.
    String grouped =
        "[1-9]\\d{0,2}(?<gap>["
            + grouping
            + "\\h'’])(?:(?:\\d{3}\\k<gap>){0,99}|(?:\\d{2}\\k<gap>){1,99})\\d{3}"
            + fraction;
    pattern =
        Pattern.compile(
            "(?<number>[+-]?(?:%s|%s))\\h*(?:(?<percent>%%)|/\\h*(?<divisor>\\d+))?"
                .formatted(plain, grouped));
  }

  /** Whether the text is a number, a percentage or a fraction under this mark. */
  boolean fits(String text) {
    return pattern.matcher(text).matches();
  }

  /** The value of a text that this mark fits. */
  double read(String text) {
    Matcher parts = pattern.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(text + " is not a number with the mark " + mark);
    }
    String gap = parts.group("gap");
    String digits = gap == null ? parts.group("number") : parts.group("number").replace(gap, "");
    double value = Double.parseDouble(digits.replace(mark, '.'));
    String divisor = parts.group("percent") == null ? parts.group("divisor") : "100";
    return divisor == null ? value : value / Double.parseDouble(divisor);
  }
}
