package org.lazycfr.internal.strategy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GivenProbabilities;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.proof.ExactResponse;
import org.lazycfr.internal.proof.GameNumbers;
import org.lazycfr.internal.text.CsvReader;
import org.lazycfr.internal.text.CsvRow;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.typed.Names;

/**
 * A strategy file with no rounding: its column {@code fraction}, or else its probabilities as they
 * are written. An infoset that it leaves out is played uniformly.
 */
public final class FractionReader implements ExactResponse.InFractions {
  static final String FRACTION = "fraction";

  private static final Pattern RATIO = Pattern.compile("(\\d+)(?:\\s*/\\s*(0*[1-9]\\d*))?");
  private static final Pattern DECIMAL = Pattern.compile("\\d*\\.?\\d+([eE][-+]?\\d{1,3})?");

  /** A spreadsheet may have rounded the probability beside a fraction to two decimals. */
  private static final double MOST_DISAGREEMENT = 0.006;

  /** Probabilities that miss 1 by less were written from doubles. */
  private static final double ROUNDING = 1e-12;

  private final List<Map<String, Map<String, BigFraction>>> byKey =
      List.of(new HashMap<>(), new HashMap<>());

  private boolean hasFractions;

  /** Reads a file that {@link StrategyReader} has checked. With none, it plays uniformly. */
  public FractionReader(Optional<Path> file) {
    file.ifPresent(path -> CsvReader.read(path, StrategyRows.COLUMNS, this::add));
    for (Map<String, Map<String, BigFraction>> rows : byKey) {
      Map.copyOf(rows).forEach((key, ofKey) -> rows.putIfAbsent(Names.tidy(key), ofKey));
    }
  }

  private void add(CsvRow row) {
    hasFractions = row.has(FRACTION);
    double probability = Math.max(0, row.number("probability"));
    String text = row.trimmed(hasFractions ? FRACTION : "probability");
    BigFraction exact =
        asWritten(text)
            .or(() -> Optional.of(GameNumbers.simplest(probability)).filter(any -> !hasFractions))
            .orElseThrow(
                () ->
                    row.error(
                        "a fraction is written like 2/3, not '" + Display.shorten(text, 60) + "'"));
    if (Math.abs(exact.doubleValue() - probability) > MOST_DISAGREEMENT) {
      if (hasFractions) {
        throw row.error("the fraction and the probability disagree");
      }
      exact = GameNumbers.simplest(probability);
    }
    byKey
        .get(StrategyRows.player(row))
        .computeIfAbsent(row.text("infoset"), key -> new LinkedHashMap<>())
        .put(row.text("action"), exact);
  }

  private static Optional<BigFraction> asWritten(String text) {
    Matcher ratio = RATIO.matcher(text);
    if (ratio.matches()) {
      return Optional.of(
          new BigFraction(
              new BigInteger(ratio.group(1)),
              new BigInteger(Objects.requireNonNullElse(ratio.group(2), "1"))));
    }
    return Optional.of(text)
        .filter(DECIMAL.asMatchPredicate())
        .map(BigDecimal::new)
        .map(
            decimal ->
                new BigFraction(decimal.unscaledValue())
                    .multiply(new BigFraction(10).pow(-decimal.scale())));
  }

  @Override
  public List<BigFraction> at(State decision) {
    LabelledInfoset infoset = LabelledInfoset.unnumbered(decision);
    Map<String, BigFraction> rows = byKey.get(decision.player()).get(decision.infoset());
    if (rows == null) {
      return Collections.nCopies(decision.moves(), new BigFraction(1, decision.moves()));
    }
    List<BigFraction> mix =
        new ArrayList<>(Collections.nCopies(decision.moves(), BigFraction.ZERO));
    rows.forEach(
        (label, share) ->
            mix.set(
                GivenProbabilities.position(infoset, label, infoset.actions()::indexOf), share));
    return hasFractions ? mix : addingUpToOne(mix);
  }

  /**
   * The likeliest action takes up what doubles have lost, since rescaling would give every infoset
   * a denominator of its own.
   */
  private static List<BigFraction> addingUpToOne(List<BigFraction> mix) {
    BigFraction total = mix.stream().reduce(BigFraction.ZERO, BigFraction::add);
    if (Math.abs(total.doubleValue() - 1) > ROUNDING) {
      return mix.stream().map(share -> share.divide(total)).toList();
    }
    BigFraction largest = Collections.max(mix);
    mix.set(mix.indexOf(largest), largest.add(BigFraction.ONE).subtract(total));
    return mix;
  }
}
