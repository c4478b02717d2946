/** A font for figures, and the writing of what is drawn with Java2D as SVG, PDF or PNG. */
@NullMarked
package org.lazycfr.internal.drawing;

import org.jspecify.annotations.NullMarked;
