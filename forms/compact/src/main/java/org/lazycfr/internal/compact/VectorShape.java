package org.lazycfr.internal.compact;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.lazycfr.internal.vectors.VectorSupport;

/**
 * The vectors of this processor. A narrow one holds half of the lanes, and the kernels then do each
 * half in turn.
 */
final class VectorShape {
  static final VectorSpecies<Float> FLOATS =
      VectorSupport.quickBytes() == VectorSupport.NARROW
          ? FloatVector.SPECIES_128
          : FloatVector.SPECIES_256;
  static final int WIDTH = FLOATS.length();
  static final boolean IS_WIDE = WIDTH == Kernels.LANES;

  private VectorShape() {}
}
