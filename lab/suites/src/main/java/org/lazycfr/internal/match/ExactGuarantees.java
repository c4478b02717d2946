package org.lazycfr.internal.match;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.proof.Proof;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.strategy.FractionReader;

/**
 * What a match's strategies win against best responses, with no rounding.
 *
 * @param byPlayer fractions as text, or null for a player who has no strategy
 * @param meet whether they add up to 0, which proves the game's value
 */
public record ExactGuarantees(List<@Nullable String> byPlayer, boolean meet, List<String> notes) {
  /** The match must have been read from strategy files. */
  public static ExactGuarantees of(Match match) {
    Proof proof = Engine.proof(match.chosen(), match.locks());
    FractionReader first = new FractionReader(match.seat(0).file());
    List<FractionReader> seats =
        List.of(first, match.isCrossPlay() ? new FractionReader(match.seat(1).file()) : first);
    List<Optional<BigFraction>> values =
        Stream.of(0, 1)
            .map(
                player ->
                    Optional.of(player)
                        .filter(match::fills)
                        .map(
                            own ->
                                PluginFailure.guard(
                                        () ->
                                            proof.guarantee(
                                                own, seats.get(own), seats.get(1 - own)))
                                    .value()))
            .toList();
    return new ExactGuarantees(
        values.stream()
            .<@Nullable String>map(value -> value.map(Proof::text).orElse(null))
            .toList(),
        values.get(0).isPresent() && values.get(0).equals(values.get(1).map(BigFraction::negate)),
        proof.notes());
  }
}
