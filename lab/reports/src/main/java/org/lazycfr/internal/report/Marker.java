package org.lazycfr.internal.report;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** The shapes that mark a figure's lines, all of about the same weight. */
public enum Marker {
  CIRCLE,
  SQUARE,
  TRIANGLE,
  DIAMOND,
  TRIANGLE_DOWN,
  CROSS,
  TRIANGLE_LEFT;

  /** The outline around the origin. */
  Shape shape() {
    return switch (this) {
      case CIRCLE -> new Ellipse2D.Double(-2.2, -2.2, 4.4, 4.4);
      case SQUARE -> new Rectangle2D.Double(-2, -2, 4, 4);
      case TRIANGLE -> ShapeUtils.createUpTriangle(2.4f);
      case DIAMOND -> ShapeUtils.createDiamond(2.8f);
      case TRIANGLE_DOWN -> ShapeUtils.createDownTriangle(2.4f);
      case CROSS -> ShapeUtils.createRegularCross(2.8f, 0.6f);
      case TRIANGLE_LEFT -> ShapeUtils.rotateShape(TRIANGLE.shape(), -Math.PI / 2, 0, 0);
    };
  }
}
