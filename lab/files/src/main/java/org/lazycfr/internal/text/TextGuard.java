package org.lazycfr.internal.text;

import java.util.regex.Pattern;

/** Keeps text from being taken for a formula, a number or a date by a spreadsheet. */
final class TextGuard {
  private static final Pattern AT_RISK =
      Pattern.compile(
          "(?is)(?!(0|[1-9]\\d{0,8})\\z)"
              + "([=+\\-@'\\s\\d.,($].*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ ./-]*\\d+)");

  private TextGuard() {}

  /** Puts an apostrophe before text that is at risk. A small whole number is safe as it is. */
  static String guard(String text) {
    return AT_RISK.matcher(text).matches() ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}
