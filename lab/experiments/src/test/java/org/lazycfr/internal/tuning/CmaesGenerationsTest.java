package org.lazycfr.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CmaesGenerationsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void itFindsTheBottomOfABowlGenerationByGeneration(int dimensions) {
    double[] start = DoubleStream.generate(() -> 1).limit(dimensions).toArray();
    assertThat(CmaesGenerations.next(1, start, List.of())).containsExactly(start);
    List<Double> scores = new ArrayList<>();
    while (scores.size() < 200) {
      for (double[] point : CmaesGenerations.next(1, start, scores)) {
        assertThat(DoubleStream.of(point)).allMatch(share -> share >= 0 && share <= 1);
        scores.add(DoubleStream.of(point).map(share -> (share - 0.2) * (share - 0.2)).sum());
      }
    }
    assertThat(Collections.min(scores)).isLessThan(1e-3);
  }

  @Test
  void equalScoresNeverEndIt() {
    List<Double> scores = new ArrayList<>();
    while (scores.size() < 300) {
      List<double[]> generation = CmaesGenerations.next(1, new double[] {0.5}, scores);
      assertThat(generation).isNotEmpty();
      generation.forEach(point -> scores.add(1000.0));
    }
  }
}
