package org.lazycfr.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.drawing.Typeface;
import org.lazycfr.internal.report.Chart.Line;
import org.lazycfr.internal.report.Chart.Sample;

class FigureTest {
  @TempDir Path folder;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Figure figure;

  private static Line line(String label, int index) {
    return new Line(
        label,
        label,
        LineStyle.of(index),
        List.of(new Sample(1, 1), new Sample(1000, 0.01 / (index + 1))));
  }

  private static Chart chart(String title, List<Line> lines) {
    return new Chart("", "", title, Chart.Axis.log("Work"), Chart.Axis.log("Gap"), lines);
  }

  private static List<Line> lines(int count) {
    return IntStream.range(0, count).mapToObj(i -> line("series " + i, i)).toList();
  }

  private Svg write(List<Double> size, Chart... charts) {
    figure = Figure.of("figure", "Title", List.of(charts), size, warnings::add);
    FigureFormat.SVG.save(figure, folder, "figure");
    return new Svg(folder.resolve("figure.svg"));
  }

  private BufferedImage png() throws IOException {
    FigureFormat.PNG.save(figure, folder, "figure");
    return ImageIO.read(folder.resolve("figure.png").toFile());
  }

  private PDDocument pdf() throws IOException {
    FigureFormat.PDF.save(figure, folder, "figure");
    return Loader.loadPDF(folder.resolve("figure.pdf").toFile());
  }

  @Test
  void noCharacterThatJavaClaimsForTheFontBreaksAPdf() throws IOException {
    List<String> claimed =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(Typeface.font(1)::canDisplay)
            .mapToObj(Character::toString)
            .toList();
    assertThat(claimed).contains("\u2028", "\u202a");
    // Hebrew would make its whole label borrow another font.
    List<String> own = claimed.stream().filter(each -> !each.matches("\\p{IsHebrew}")).toList();
    write(
        List.of(),
        chart(
            "",
            Lists.partition(own, 150).stream()
                .map(some -> line(String.join("", some), 0))
                .toList()));
    try (PDDocument document = pdf()) {
      assertThat(new PDFTextStripper().getText(document)).contains("ABC");
    }
  }

  @Test
  void textIsTextInSvgAndPdf() throws IOException {
    String label = "first <ξ> & √2";
    assertThat(write(List.of(), chart("", List.of(line(label, 0)))).texts())
        .contains(label, "Title", "Work", "Gap", "10−2");
    try (PDDocument pdf = pdf()) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(label, "Title", "Work", "10−2");
      assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", "")).contains("Gap");
      var page = pdf.getPage(0).getResources();
      var resources =
          ((PDFormXObject) page.getXObject(Iterables.getOnlyElement(page.getXObjectNames())))
              .getResources();
      assertThat(resources.getFont(Iterables.getOnlyElement(resources.getFontNames())).isEmbedded())
          .isTrue();
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void thePngShowsWhatThePdfDoes() throws IOException {
    Line banded =
        new Line(
            "b",
            "b",
            LineStyle.of(8),
            List.of(new Sample(1, 1, 0.1, 2), new Sample(900, 0.1, 0.01, 1)));
    write(List.of(216.0, 144.0), chart("", List.of(line("a", 0), banded)));
    BufferedImage png = png();
    try (PDDocument pdf = pdf()) {
      BufferedImage rendered = new PDFRenderer(pdf).renderImageWithDPI(0, 300);
      int inked = 0;
      int different = 0;
      for (int x = 0; x < rendered.getWidth(); x++) {
        for (int y = 0; y < rendered.getHeight(); y++) {
          int blue = png.getRGB(x, y) & 0xFF;
          inked += blue < 128 ? 1 : 0;
          different += Math.abs(blue - (rendered.getRGB(x, y) & 0xFF)) > 192 ? 1 : 0;
        }
      }
      assertThat(different).isLessThan(inked / 20);
    }
  }

  @Test
  void aFigureHasTheSameBytesEachTime() throws IOException {
    Figure.write(chart("", lines(2)), folder, "first", warnings::add);
    Figure.write(chart("", lines(2)), folder, "second", warnings::add);
    for (String type : List.of(".svg", ".pdf", ".png")) {
      assertThat(folder.resolve("second" + type))
          .hasSameBinaryContentAs(folder.resolve("first" + type));
    }
  }

  @Test
  void aPngStatesItsResolution() throws IOException {
    write(List.of(144.0, 144.0), chart("", lines(1)));
    png();
    // 11,811 pixels to the metre, each way.
    assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("figure.png"))))
        .contains(
            HexFormat.of().formatHex("pHYs".getBytes(StandardCharsets.US_ASCII))
                + "00002e2300002e2301");
  }

  /**
   * No font has U+0378, which Unicode leaves unassigned. Some systems have one for ∀, and for
   * Hebrew.
   */
  @ParameterizedTest
  @CsvSource({"0378, has a box", "2200, SVG keeps it", "05D0, SVG keeps it"})
  void aGlyphThatTheFontLacksGetsAWarning(String code, String outcome) throws IOException {
    String label = "a" + Character.toString(Integer.parseInt(code, 16));
    assertThat(write(List.of(), chart("", List.of(line(label, 0)))).texts()).contains(label);
    try (PDDocument pdf = pdf()) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("Title");
    }
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("font lacks", "U+" + code, label, outcome);
  }

  /** A process looks for fonts only once, so this takes a new one. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aSystemWithoutFontsGetsItsFigures() throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            WithoutFonts.class.getName(),
            folder.toString());
    java.environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    Process process = java.redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    assertThat(said).contains("U+2200", "has a box");
    assertThat(new Svg(folder.resolve("bare.svg")).texts()).contains("∀", "series 0");
  }

  static final class WithoutFonts {
    public static void main(String[] arguments) {
      Figure.write(chart("∀", lines(1)), Path.of(arguments[0]), "bare", System.out::println);
    }
  }

  @Test
  void whatXmlForbidsDoesNotBreakTheFile() {
    assertThat(write(List.of(), chart("", List.of(line("a\u0001b\ud800c", 0)))).texts())
        .contains("a b?c");
  }

  @Test
  void seriesDifferWithoutTheirColours() {
    assertThat(
            IntStream.range(0, 28)
                .mapToObj(LineStyle::of)
                .map(style -> List.of(style.marker(), style.dashes())))
        .doesNotHaveDuplicates();
    assertThat(
            write(List.of(), chart("", lines(28))).values("path", "stroke-dasharray").stream()
                .distinct())
        .hasSize(4);
  }

  @Test
  void chartsShareOneLegendAndKeepToTheSize() throws IOException {
    Svg svg = write(List.of(432.0, 144.0), chart("left", lines(2)), chart("right", lines(3)));
    assertThat(svg.texts()).containsOnlyOnce("left", "right", "Gap", "series 0", "series 2");
    assertThat(svg.values("svg", "viewBox")).containsExactly("0 0 432 144");
    try (PDDocument pdf = pdf()) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(432);
    }
    assertThat(png().getHeight()).isEqualTo(600);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSizeThatIsTooSmallIsEnlargedAndSaidSo() {
    write(List.of(200.0, 100.0), chart("", lines(20)));
    assertThat(warnings).singleElement().asString().contains("'figure' does not fit its size");
  }

  @Test
  void aLongLabelWrapsAndLosesNothing() {
    String label =
        "lazy-dcfr discounted(alpha=1.5,beta=0) adaptive(theta=0.03,kappa=2) " + "x".repeat(60);
    List<String> texts = write(List.of(200.0, 200.0), chart("", List.of(line(label, 0)))).texts();
    assertThat(texts).allMatch(text -> text.length() < 55);
    assertThat(String.join("", texts).replace(" ", "")).contains(label.replace(" ", ""));
  }

  @Test
  void aNarrowRangeCutsALineWhereItCrosses() {
    Line steep =
        new Line("a", "a", LineStyle.of(0), List.of(new Sample(-1e9, -1e9), new Sample(1e9, 1e9)));
    Chart.Axis axis = new Chart.Axis("", false, List.of(0.0, 1.0));
    Svg svg = write(List.of(), new Chart("", "", "", axis, axis, List.of(steep)));
    int outline = svg.values("rect", "stroke").indexOf("rgb(85,85,85)");
    double[] frame =
        Stream.of("x", "y", "width", "height")
            .mapToDouble(key -> Double.parseDouble(svg.values("rect", key).get(outline)))
            .toArray();
    int index = svg.values("path", "stroke").indexOf("rgb(0,114,178)");
    double[] ends =
        Pattern.compile(" L?")
            .splitAsStream(svg.values("path", "d").get(index).substring(1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(ends).hasSize(4);
    for (int i = 0; i < ends.length; i += 2) {
      double across = (ends[i] - frame[0]) / frame[2];
      assertThat(across).isCloseTo(i / 2.0, within(0.05));
      assertThat(1 - (ends[i + 1] - frame[1]) / frame[3]).isCloseTo(across, within(1e-3));
    }
  }

  @Test
  void theFileGrowsInProportionToTheSeries() throws IOException {
    assertThat(write(List.of(), chart("", lines(30))).texts()).doesNotContain("series 0");
    long few = Files.size(folder.resolve("figure.svg"));
    write(List.of(), chart("", lines(300)));
    assertThat(Files.size(folder.resolve("figure.svg"))).isBetween(5 * few, 10 * few);
  }
}
