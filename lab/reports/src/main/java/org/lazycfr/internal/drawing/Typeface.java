package org.lazycfr.internal.drawing;

import com.google.common.base.Suppliers;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.AttributedString;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jfree.chart.text.TextUtils;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.text.Display;

/**
 * Liberation Sans, which comes with PDFBox, so that figures are the same on every machine. A text
 * with a glyph that it lacks borrows a font of the system's, or else shows a box.
 */
public final class Typeface {
  /** Nothing snaps to pixels, so one layout serves all formats. */
  static final Map<RenderingHints.Key, Object> EXACT =
      Map.of(
          RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final String FONT_LIST = "sun.awt.fontconfig";
  private static final int LONGEST = 160;
  private static final Supplier<Font> LIBERATION = Suppliers.memoize(Typeface::load);

  static {
    // By default, JFreeChart draws turned text as outlines, and rounds widths to whole points.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    TextUtils.setUseFontMetricsGetStringBounds(true);
  }

  private final Consumer<String> warnings;

  public Typeface(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  public static Font font(double size) {
    return LIBERATION.get().deriveFont((float) size);
  }

  /** An off-screen canvas for measuring text. */
  public static Graphics2D ruler() {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    graphics.addRenderingHints(EXACT);
    return graphics;
  }

  /** Makes a user's text fit to draw, in lines of at most the width. It warns of missing glyphs. */
  public FigureText wrap(String text, double size, double width) {
    String clean =
        Display.shorten(
                Display.oneLine(Normalizer.normalize(text, Normalizer.Form.NFC)).strip(), LONGEST)
            .replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
    // Java claims that every font has the invisible characters, and PDFBox then fails on them.
    String visible = clean.replaceAll("\\p{Cf}", "");
    Optional<Font> borrowed = borrowFor(visible);
    Font font = borrowed.orElseGet(LIBERATION).deriveFont((float) size);
    return new FigureText(inLines(borrowed.isPresent() ? clean : visible, font, width), font);
  }

  private static String inLines(String text, Font font, double width) {
    StringJoiner lines = new StringJoiner("\n");
    if (!text.isEmpty()) {
      LineBreakMeasurer breaks =
          new LineBreakMeasurer(
              new AttributedString(text, Map.of(TextAttribute.FONT, font)).getIterator(),
              ruler().getFontRenderContext());
      while (breaks.getPosition() < text.length()) {
        int end = breaks.nextOffset((float) width);
        lines.add(text.substring(breaks.getPosition(), end).strip());
        breaks.setPosition(end);
      }
    }
    return lines.toString();
  }

  static InputStream open() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE), FILE);
  }

  /** A font of the system's, if the text needs one and there is one. */
  private Optional<Font> borrowFor(String text) {
    String missing =
        text.codePoints()
            .filter(each -> !has(each))
            .distinct()
            .mapToObj(each -> String.format(Locale.ROOT, "%c (U+%<04X)", each))
            .collect(Collectors.joining(", "));
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    Optional<Font> borrowed = borrow(text);
    warnings.accept(
        "warning: the figures' font lacks %s. In PDF and PNG, '%s' %s. SVG keeps it as text."
            .formatted(
                missing,
                text,
                borrowed.isPresent()
                    ? "is drawn as shapes from another font"
                    : "has a box for each"));
    return borrowed;
  }

  /** The font's Hebrew counts as missing, since a PDF gets real text only from left to right. */
  private static boolean has(int character) {
    return LIBERATION.get().canDisplay(character)
        && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
  }

  private static Optional<Font> borrow(String text) {
    try {
      return Optional.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1))
          .filter(font -> font.canDisplayUpTo(text) < 0);
    } catch (Error | RuntimeException e) {
      // Each of these is some JDK's way to say that it finds no fonts.
      return Optional.empty();
    }
  }

  private static Font load() {
    try (InputStream in = open()) {
      allowNoSystemFonts();
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException | InternalError | LinkageError e) {
      throw new BadInputException(
          "cannot draw figures, since Java cannot load a font ("
              + e
              + "). It needs the FreeType library and a temporary folder."
              + " 'lazycfr report' draws them later.");
    }
  }

  /**
   * On Linux, Java loads no font at all unless fontconfig finds one, or it has a list to fall back
   * on. An empty list will do.
   */
  private static void allowNoSystemFonts() throws IOException {
    if (System.getProperty("os.name").equals("Linux") && System.getProperty(FONT_LIST) == null) {
      Path list = Files.createTempFile("lazycfr-fonts", ".properties");
      list.toFile().deleteOnExit();
      Files.writeString(list, "version=1\nsequence.allfonts=default\n");
      System.setProperty(FONT_LIST, list.toString());
    }
  }
}
