package org.lazycfr.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {
  /**
   * XChart drops or moves its ticks for some data: a single point, even spacing, or ends that round
   * alike.
   */
  @ParameterizedTest
  @CsvSource({"1, 1, 1, 2, 2", "2, 3, 4, 2, 2", "4, 2, 2, 3, 3", "3, 50, 50, 3, 3"})
  void bothAxesHaveAGridLineAtEachDecade(
      int points, double xStep, double yStep, int xDecades, int yDecades, @TempDir Path folder)
      throws IOException {
    List<Chart.Sample> samples =
        IntStream.range(0, points)
            .mapToObj(i -> new Chart.Sample(2 * Math.pow(xStep, i), 0.5 / Math.pow(yStep, i)))
            .toList();
    Chart.Line line = new Chart.Line("a", "a", Style.of(0), samples);
    Figure.write(
        new Chart("", "", "title", Chart.Axis.log("x"), Chart.Axis.log("y"), List.of(line)),
        folder,
        "figure");

    BufferedImage image = ImageIO.read(folder.resolve("figure.png").toFile());
    assertThat(gridLines(image.getWidth(), image.getHeight(), image::getRGB)).isEqualTo(xDecades);
    assertThat(gridLines(image.getHeight(), image.getWidth(), (y, x) -> image.getRGB(x, y)))
        .isEqualTo(yDecades);
  }

  /** Counts the stripes of pixels, along one direction, that are mostly the grid's colour. */
  private static long gridLines(int length, int breadth, IntBinaryOperator color) {
    IntPredicate isGrid =
        along ->
            IntStream.range(0, breadth)
                    .filter(across -> color.applyAsInt(along, across) == Figure.GRID.getRGB())
                    .count()
                > breadth / 2;
    return IntStream.range(1, length)
        .filter(along -> isGrid.test(along) && !isGrid.test(along - 1))
        .count();
  }
}
