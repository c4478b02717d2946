package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Hand;

/** Reads a range as poker players write it, such as {@code QQ+,A5s-A2s,AhKh,76s:0.5}. */
final class RangeText {
  /** A weight up to this is a solver's rounding of 1. */
  static final double MOST_ROUNDED = 1.01;

  private static final Pattern SEPARATORS = Pattern.compile("[ ,;]+");
  private static final Pattern LIKE_A_PATH =
      Pattern.compile("(?s).*([/\\\\]|\\.\\p{Alpha}\\w*$).*");
  private static final Pattern DECIMAL_COMMA = Pattern.compile(":(0,(\\d+)(?=[ ,;]|$)|\\d+,\\d+%)");

  /** A percentage around some entries, as in {@code [50]AKs,KQs[/50]}. */
  private static final Pattern BRACKETED = Pattern.compile("\\[([\\d.]+)]([^\\[]*)\\[/[\\d.]+]");

  /** Equilab's percentage, which holds until the next. */
  private static final Pattern LEADING_PERCENTAGE = Pattern.compile("([\\d.]+):(.+)");

  private static final int LONGEST_QUOTED = 40;
  private static final int MOST_WARNINGS = 3;

  private record Entry(String text, int hands, double weight) {}

  private final Range range = new Range();
  private final Map<HandNotation.Combo, Entry> latest = new HashMap<>();
  private final Set<String> overlaps = new LinkedHashSet<>();
  private double weightInForce = 1;

  /**
   * Entries such as 99:75, which read either way round, unless another shows that percentages lead.
   */
  private final List<String> twoWays = new ArrayList<>();

  private boolean percentagesLead;

  private RangeText() {}

  /** Whether this is meant as a range, rightly written or not, and not as a file's name. */
  static boolean isRange(String text) {
    String plain = unbracketed(text);
    return !LIKE_A_PATH.matcher(plain).matches()
        && (Cards.tidy(plain).matches("[\\dtjqkashdco+-]*|.*[ ,;:+].*")
            || HandNotation.isOne(plain));
  }

  static List<Hand> hands(String text) {
    return parse("the range", text, warning -> {}).hands();
  }

  /** A later entry overrides an earlier one. */
  static Range parse(String name, String text, Consumer<String> warnings) {
    Consumer<String> named = warning -> warnings.accept(name + ": " + warning);
    try {
      RangeText reader = new RangeText();
      SEPARATORS
          .splitAsStream(entries(text, named))
          .filter(each -> !each.isEmpty())
          .forEach(reader::read);
      if (!reader.percentagesLead) {
        reader.twoWays.stream().limit(MOST_WARNINGS).forEach(named);
      }
      reader.overlaps.stream().limit(MOST_WARNINGS).forEach(named);
      return reader.range;
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  private static String entries(String text, Consumer<String> warnings) {
    String entries =
        unbracketed(
            RangeFileFormats.asEntries(text, warnings)
                .replaceAll(" ?([-:]) ?", "$1")
                .replaceAll(" ([+%])", "$1")
                .replaceAll("(?i)(?<=^|[ ,;])((?:10|" + Cards.RANK + ")[shdc]) ", "$1"));
    boolean commasSeparate = DECIMAL_COMMA.matcher(entries).replaceAll("").contains(",");
    for (Matcher comma = DECIMAL_COMMA.matcher(entries); comma.find(); ) {
      if (!commasSeparate || comma.group(2) == null || !HandNotation.isOne(comma.group(2))) {
        throw new BadInputException(
            "the weight '%s' is unclear. Write a decimal comma as a point, or put a space before the next hand."
                .formatted(comma.group(1)));
      }
      if (!entries.contains(".")) {
        warnings.accept(
            "'%s' is read as the weight 0, and then the hand %s. Write a decimal comma as a point."
                .formatted(comma.group(1), comma.group(2)));
      }
    }
    return entries;
  }

  private static String unbracketed(String text) {
    return BRACKETED
        .matcher(text)
        .replaceAll(
            group ->
                Matcher.quoteReplacement(
                    group.group(2).replaceAll("[^ ,;]+", "$0:" + group.group(1) + "%") + " "));
  }

  private void read(String entry) {
    try {
      Matcher leading = LEADING_PERCENTAGE.matcher(entry);
      int colon = entry.indexOf(':');
      if (leading.matches() && HandNotation.isOne(leading.group(2))) {
        noteOrder(entry, leading.group(1), leading.group(2));
        weightInForce = weight(leading.group(1) + "%");
        add(entry, leading.group(2), weightInForce);
      } else if (colon < 0) {
        add(entry, entry, weightInForce);
      } else {
        add(entry, entry.substring(0, colon), weight(entry.substring(colon + 1)));
      }
    } catch (BadInputException e) {

      throw new BadInputException(
          "cannot read '%s': %s".formatted(quoted(entry), e.getMessage()), e);
    }
  }

  private void noteOrder(String entry, String percentage, String hand) {
    if (HandNotation.isOne(percentage) && hand.matches("\\d+")) {
      twoWays.add(
          "'%1$s' is read as Equilab writes it: the hand %3$s, and those after it, at %2$s%%. For the hand %2$s at %3$s%%, write %1$s%%."
              .formatted(entry, percentage, hand));
    } else {
      percentagesLead = true;
    }
  }

  static String quoted(String text) {
    return text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
  }

  private static double weight(String text) {
    double weight = WagerSize.fraction("a weight", text, Double.POSITIVE_INFINITY);
    if (weight > MOST_ROUNDED) {
      throw new BadInputException("a weight must be from 0 to 1, or to 100%");
    }
    return Math.min(weight, 1);
  }

  private void add(String text, String word, double weight) {
    List<HandNotation.Combo> combos = HandNotation.combos(word);
    Entry entry = new Entry(text, combos.size(), weight);
    for (HandNotation.Combo combo : combos) {
      Entry earlier = latest.put(combo, entry);
      if (earlier != null && earlier.hands() < entry.hands() && earlier.weight() != weight) {
        overlaps.add(
            "'%s' undoes the weight of '%s' before it. Here the later entry wins, so put the narrower one last."
                .formatted(text, earlier.text()));
      }
      range.set(combo.high(), combo.low(), weight);
    }
  }
}
