package org.lazycfr.internal.form;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.typed.Names;

/**
 * The probabilities that a user gives the actions of one infoset, and the rules that they must
 * keep.
 */
public final class GivenProbabilities {
  /** What rounding to two decimals can do to each probability. Such totals are rescaled. */
  private static final double ROUNDING = 0.00501;

  /** A solver of linear programs may return a 0 as this much less. */
  private static final double NOISE = 1e-6;

  private GivenProbabilities() {}

  /** What the finder has for a key as it is written, or else stripped of space, or else tidied. */
  public static <T> Optional<T> find(Function<String, Optional<T>> finder, String key) {
    return finder
        .apply(key)
        .or(() -> finder.apply(CharMatcher.whitespace().trimFrom(key)))
        .or(() -> finder.apply(Names.tidy(key)));
  }

  /** The place of the action that {@link #find} finds for the label. */
  public static int position(LabelledInfoset infoset, String label, ToIntFunction<String> places) {
    return find(text -> Optional.of(places.applyAsInt(text)).filter(place -> place >= 0), label)
        .orElseThrow(
            () ->
                new BadInputException(
                    "at infoset '"
                        + infoset.key()
                        + "', "
                        + Names.unknown("action", label, infoset.actions()).getMessage()));
  }

  /** Returns the probability, or 0 for the noise around it. */
  public static double check(
      LabelledInfoset infoset, int action, double probability, boolean isRepeated) {
    if (isRepeated) {
      throw new BadInputException(
          "action '%s' of infoset '%s' has a second row"
              .formatted(infoset.actions().get(action), infoset.key()));
    }
    if (!(probability >= -NOISE && probability <= 1 + ROUNDING)) {
      throw new BadInputException(
          "at infoset '%s', a probability must be from 0 to 1, not %s"
              .formatted(infoset.key(), probability));
    }
    return Math.max(0, probability);
  }

  /** The probabilities by action, from those of some labels. */
  public static double[] of(LabelledInfoset infoset, Collection<Map.Entry<String, Double>> given) {
    double[] mix = new double[infoset.actions().size()];
    BitSet seen = new BitSet();
    given.forEach(row -> set(infoset, row.getKey(), row.getValue(), mix, seen));
    checkTotal(infoset.player(), infoset::key, mix.length, Arrays.stream(mix).sum());
    return mix;
  }

  /** Checks a label's probability, and puts it in the mix. */
  static void set(
      LabelledInfoset infoset, String label, double probability, double[] mix, BitSet seen) {
    int action = position(infoset, label, infoset.actions()::indexOf);
    mix[action] = check(infoset, action, probability, seen.get(action));
    seen.set(action);
  }

  public static void checkTotal(int player, Supplier<String> key, int actions, double total) {
    if (Math.abs(total - 1) > Math.min(0.1, ROUNDING * actions)) {
      throw new BadInputException(
          "the probabilities at infoset '%s' of player %s add up to %s, not 1"
              .formatted(key.get(), player, (float) total));
    }
  }
}
