package org.lazycfr.internal.exact;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.StrategyProfile;

/** Two strategies in fractions, each of which has been proved to guarantee the game's value. */
public record ExactEquilibrium(
    BigFraction value, List<ExactStrategy> strategies, StrategyProfile rounded) {
  /** The probabilities at one of the rounded profile's infosets. */
  public List<BigFraction> at(LabelledInfoset infoset, double[] probabilities) {
    return strategies
        .get(infoset.player())
        .at(infoset.key(), probabilities.length, () -> probabilities);
  }
}
