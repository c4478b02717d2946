package org.lazycfr.internal.drawing;

import com.google.common.base.Throwables;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.lazycfr.internal.disk.AtomicFile;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The kinds of file that a drawing is saved as. */
public enum FigureFormat {
  SVG,
  PDF,
  PNG;

  private static final double PIXELS_PER_POINT = 300.0 / 72;
  private static final String PIXELS_PER_METRE = "11811";

  /** The viewer of an SVG supplies the font, and these fonts have the same widths. */
  private static final String FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

  public String fileName(String figure) {
    return figure + "." + name().toLowerCase(Locale.ROOT);
  }

  /** Writes the file of that name, with this format's extension, into the folder. */
  public void save(Drawing drawing, Path folder, String name) {
    AtomicFile.createFolder(folder);
    AtomicFile.write(
        folder.resolve(fileName(name)),
        out -> {
          switch (this) {
            case SVG -> writeSvg(drawing, out);
            case PDF -> writePdf(drawing, out);
            case PNG -> writePng(drawing, out);
          }
        });
  }

  private static void writeSvg(Drawing drawing, OutputStream out) throws IOException {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      paint(drawing, graphics);
      Element root = graphics.getRoot();
      String width = number(drawing.width());
      String height = number(drawing.height());
      root.setAttribute("width", width + "pt");
      root.setAttribute("height", height + "pt");
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      NodeList texts = root.getElementsByTagName("text");
      // The list is live, and starts its search again after each change.
      IntStream.range(0, texts.getLength())
          .mapToObj(i -> (Element) texts.item(i))
          .toList()
          .forEach(text -> text.setAttribute("font-family", FAMILIES));
      // Batik's own writer names a DTD, which some readers would try to download.
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IOException(Throwables.getRootCause(e).getMessage(), e);
    }
  }

  private static void writePdf(Drawing drawing, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream font = Typeface.open();
        PdfBoxGraphics2DFontTextDrawer text = new PdfBoxGraphics2DFontTextDrawer()) {
      // Otherwise the time of day goes into the file.
      document.setDocumentId(0L);
      PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, page.getMediaBox());
      text.registerFont(Typeface.font(1).getFontName(), PDType0Font.load(document, font));
      graphics.setFontTextDrawer(text);
      paint(drawing, graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // Compressed objects need PDF 1.6, and pdfTeX warns of anything past 1.5.
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  private static void writePng(Drawing drawing, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            pixels(drawing.width()), pixels(drawing.height()), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    paint(drawing, graphics);
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, resolution(writer, image)));
    } finally {
      writer.dispose();
    }
  }

  /** A PNG's resolution, without which a document shows the image four times too large. */
  private static IIOMetadata resolution(ImageWriter writer, BufferedImage image)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    density.setAttribute("pixelsPerUnitXAxis", PIXELS_PER_METRE);
    density.setAttribute("pixelsPerUnitYAxis", PIXELS_PER_METRE);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(density);
    metadata.mergeTree(root.getNodeName(), root);
    return metadata;
  }

  private static void paint(Drawing drawing, Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fill(new Rectangle2D.Double(0, 0, drawing.width(), drawing.height()));
    graphics.addRenderingHints(Typeface.EXACT);
    drawing.paint(graphics);
  }

  private static int pixels(double points) {
    return (int) Math.round(PIXELS_PER_POINT * points);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
