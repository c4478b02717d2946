package org.lazycfr.internal.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import org.jfree.chart.text.TextBlock;
import org.jfree.chart.text.TextBlockAnchor;
import org.jfree.chart.text.TextUtils;

/** Words that are ready to draw: broken into lines, and with a font for them. */
public record FigureText(String lines, Font font) {
  public double height() {
    return block().calculateDimensions(Typeface.ruler()).getHeight();
  }

  /** Draws it with the middle of its top at the point, and turned about that by the angle. */
  public void paint(Graphics2D graphics, double x, double y, double angle) {
    block()
        .draw(
            graphics,
            (float) x,
            (float) y,
            TextBlockAnchor.TOP_CENTER,
            (float) x,
            (float) y,
            angle);
  }

  private TextBlock block() {
    return TextUtils.createTextBlock(lines, font, Color.BLACK);
  }
}
