package org.lazycfr.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.plugin.Catalog;

class SpanTest {
  @ParameterizedTest
  @CsvSource({
    "0.001, 1, false, 0.0316",
    "0.07, 0.7, false, 0.221",
    "0, 8, false, 4",
    "1, 9, false, 5",
    "1, 1000, true, 32",
    "1.001, 1.002, false, 1.0015"
  })
  void aWidePositiveSpanIsLogarithmic(double low, double high, boolean whole, double middle) {
    Span span = Span.of("x", low, high, whole, Double.NaN);
    assertThat(List.of(span.at(0), span.start(), span.at(1))).containsExactly(low, middle, high);
    assertThat(span.shareOfStart()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void everyPlaceOfAnEntryMayHaveOne() {
    MethodTemplate method =
        new MethodTemplate(
            Catalog.onClassPath(),
            ImmutableMap.of(
                "solver",
                "lazy-dcfr",
                "averaging",
                "4..9",
                "segmentation",
                "guarded(g=1..2,policy=periodic(every=1 .. 8))"),
            true);
    assertThat(method.spans())
        .containsExactly(
            new Span("averaging", 4, 9, false, 4),
            new Span("segmentation.g", 1, 2, false, 2),
            new Span("segmentation.policy.every", 1, 8, true, 2));
    assertThat(
            new MethodTemplate(
                    Catalog.onClassPath(), Map.of("solver", "rbp-cfr", "least_skip", "0..5"), true)
                .spans())
        .containsExactly(new Span("solver.least_skip", 0, 5, false, 1));
  }
}
