package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what lazycfr's own exports change so that Gambit accepts them. */
final class ExportedFiles {
  /** The words of a file's comment that announce these changes. Stored files depend on them. */
  static final String MARK = "lazycfr export 2.";

  private static final Pattern ESCAPE = Pattern.compile("<U\\+((?:10|[0-9A-F])?[0-9A-F]{4})>");
  private static final Pattern ORIGINAL =
      Pattern.compile("chance \\d+, where outcome ([1-9]\\d{0,6}) was (\\d(?:\\.\\d+)?)");

  /** An export moves a probability by less than this. One that is further off was edited since. */
  private static final double LARGEST_CHANGE = 2e-9;

  private ExportedFiles() {}

  static String unescape(String label) {
    return label.contains("<U+")
        ? ESCAPE
            .matcher(label)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : label;
  }

  /** Puts back the probability that was moved to make the total exact, as the name records it. */
  static void restore(DoubleList probabilities, String name) {
    Matcher note = ORIGINAL.matcher(name);
    if (note.matches()) {
      int move = Integer.parseInt(note.group(1)) - 1;
      double original = Double.parseDouble(note.group(2));
      if (move < probabilities.size()
          && Math.abs(original - probabilities.getDouble(move)) < LARGEST_CHANGE) {
        probabilities.set(move, original);
      }
    }
  }
}
