package org.lazycfr.internal.typed;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.lazycfr.api.BadInputException;

/** Compares names as people type them, and suggests the nearest to one that is unknown. */
public final class Names {
  private static final int MOST_LISTED = 20;
  private static final int LONGEST_COMPARED = 100;

  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u2060\\uFEFF]");
  private static final Pattern MISLEADING = Pattern.compile("[\\h\\p{Cf}&&[^ ]]");

  private Names() {}

  /** A key in lower case, with underscores for hyphens. */
  public static String key(String text) {
    return text.strip().toLowerCase(Locale.ROOT).replace('-', '_');
  }

  /** Text with plain single spaces, and without the characters that nobody can see. */
  public static String tidy(String text) {
    return SPACES
        .matcher(INVISIBLE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(""))
        .replaceAll(" ")
        .strip();
  }

  /** Text with a code for each character that looks like a space, or like nothing. */
  public static String reveal(String text) {
    return MISLEADING
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
  }

  /** Whether two names differ at most in letter case, or in hyphens against underscores. */
  public static boolean same(String first, String second) {
    return key(first).equals(key(second));
  }

  /** The known name that the text stands for, in whatever letter case. */
  public static String choose(String what, String text, Collection<String> known) {
    return known.stream()
        .filter(name -> name.equals(text))
        .findFirst()
        .or(() -> known.stream().filter(name -> same(name, text)).findFirst())
        .orElseThrow(() -> unknown(what, text, known));
  }

  /** The error for a name that is not among the known ones. */
  public static BadInputException unknown(String what, String name, Collection<String> known) {
    StringBuilder message = new StringBuilder("unknown " + what + " '" + reveal(name) + "'.");
    nearest(name, known)
        .filter(near -> distance(name, near) <= Math.max(2, near.length() / 3))
        .ifPresent(near -> message.append(" Did you mean '" + reveal(near) + "'?"));
    if (known.isEmpty()) {
      message.append(" There are none.");
    } else if (known.size() <= MOST_LISTED) {
      String quote = known.stream().anyMatch(each -> each.contains(",")) ? "'" : "";
      message.append(" Choose from: " + quote + String.join(quote + ", " + quote, known) + quote);
    }
    return new BadInputException(message.toString());
  }

  /** The known name that is most like the given one, however little. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    return known.stream()
        .map(candidate -> Map.entry(candidate, unlikeness(name, candidate)))
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** Two swapped letters are one slip, although they are two edits, and they win a tie. */
  private static int unlikeness(String name, String candidate) {
    return 2 * distance(name, candidate) - (sameLetters(name, candidate) ? 3 : 0);
  }

  private static int distance(String first, String second) {
    return LevenshteinDistance.getDefaultInstance().apply(key(first), key(second));
  }

  private static boolean sameLetters(String first, String second) {
    return Arrays.equals(
        key(first).chars().sorted().toArray(), key(second).chars().sorted().toArray());
  }
}
