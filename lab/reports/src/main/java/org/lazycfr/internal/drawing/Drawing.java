package org.lazycfr.internal.drawing;

import java.awt.Graphics2D;

/** Something that is drawn alike in every format. Lengths are in points. */
public interface Drawing {
  double width();

  double height();

  void paint(Graphics2D graphics);
}
