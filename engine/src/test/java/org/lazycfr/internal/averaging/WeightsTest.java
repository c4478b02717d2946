package org.lazycfr.internal.averaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.Parameter;

class WeightsTest {
  /** The rule with the averaging's defaults, but for the given values. */
  private static Averaging.Rule rule(Averaging averaging, Map<String, Object> given) {
    return averaging.create(
        new Arguments() {
          @Override
          public <T> Optional<T> find(Parameter<T> parameter) {
            return Optional.ofNullable(parameter.type().cast(given.get(parameter.name())))
                .or(() -> parameter.defaultValue(given.keySet()));
          }
        });
  }

  /** How much more the round weighs than the one before it, in the average that both are in. */
  private static double growth(Averaging.Rule rule, long round) {
    return rule.weight(round) / (rule.weight(round - 1) * rule.discount(round));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 15, 30, 100})
  void aPowerKeepsItsProportionsAndNeverOverflows(double gamma) {
    Averaging.Rule rule = rule(new Power(), Map.of("gamma", gamma));
    LongStream nearRescalings =
        LongStream.rangeClosed(1, 6)
            .map(times -> (long) Math.pow(2, Math.min(62, 720.0 * times / gamma)))
            .flatMap(round -> LongStream.rangeClosed(round - 2, round + 2));
    LongStream.concat(LongStream.range(2, 30_000), nearRescalings)
        .forEach(
            round -> {
              assertThat(rule.weight(round)).isBetween(1.0, 0x1p721);
              assertThat(growth(rule, round))
                  .isCloseTo(Math.pow(round / (round - 1.0), gamma), withinPercentage(1e-8));
            });
  }

  @Test
  void aScheduleMovesItsPowerAndThenHoldsIt() {
    Averaging.Rule rule = rule(new PowerSchedule(), Map.of());
    Map.of(1, 29.995, 500, 27.5, 1000, 25.0, 5000, 25.0)
        .forEach(
            (round, gamma) ->
                assertThat(1 / growth(rule, round + 1))
                    .isCloseTo(Math.pow(round / (round + 1.0), gamma), withinPercentage(1e-9)));
  }
}
