package org.lazycfr.internal.form;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.typed.Names;

/**
 * The strategies that a user has fixed, as they were written. They mean something only once their
 * game is compiled.
 */
public final class Locks {
  public static final Locks NONE = new Locks("", List.of());

  /** The setting that a locked run has. */
  public static final String SETTING = "lock";

  /**
   * One action's probability.
   *
   * @param line in the file, or 0
   */
  public record Row(int player, String key, String action, double probability, int line) {}

  private final String origin;
  private final List<Row> rows;
  private final String digest;

  /** The origin is the path of the rows' file, or else what messages are to call them. */
  public Locks(String origin, List<Row> rows) {
    this.origin = origin;
    this.rows = List.copyOf(rows);
    digest =
        rows.isEmpty()
            ? ""
            : Hashing.combineUnordered(Lists.transform(rows, Locks::hash)).toString();
  }

  private static HashCode hash(Row row) {
    CharMatcher space = CharMatcher.whitespace();
    return Hashing.murmur3_128()
        .hashUnencodedChars(
            row.player()
                + "\n"
                + space.trimFrom(row.key())
                + "\n"
                + space.trimFrom(row.action())
                + "\n"
                + Double.toHexString(row.probability()));
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public String origin() {
    return origin;
  }

  public List<Row> rows() {
    return rows;
  }

  /** A digest of the rows. It is the same for rows in any order, however their file was saved. */
  public String digest() {
    return digest;
  }

  /** The probabilities that the rows of one key give an infoset, rescaled to add up to 1. */
  public double[] mix(LabelledInfoset infoset, List<Row> ofKey) {
    double[] mix = new double[infoset.actions().size()];
    BitSet given = new BitSet();
    for (Row row : ofKey) {
      atLineOf(
          row, () -> GivenProbabilities.set(infoset, row.action(), row.probability(), mix, given));
    }
    double total = Arrays.stream(mix).sum();
    atLineOf(
        ofKey.get(0),
        () -> GivenProbabilities.checkTotal(infoset.player(), infoset::key, mix.length, total));
    return Arrays.stream(mix).map(probability -> probability / total).toArray();
  }

  public BadInputException unmatched(Row row, String reason, Optional<String> nearest) {
    return error(
        row,
        "'%s' is no infoset of player %s%s.%s"
            .formatted(
                Names.reveal(row.key()),
                row.player(),
                reason.isEmpty() ? "" : ": " + reason,
                nearest.map(key -> " The nearest key is '" + Names.reveal(key) + "'.").orElse("")));
  }

  public BadInputException error(Row row, String problem) {
    return new BadInputException(
        origin + (row.line() > 0 ? ", line " + row.line() : "") + ": " + problem);
  }

  private void atLineOf(Row row, Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      throw error(row, String.valueOf(e.getMessage()));
    }
  }
}
