/**
 * Compact form: the eager solver's rounds on a range game, in floats and eight lanes.
 *
 * <ul>
 *   <li>A <i>class</i> is the hands that a board's symmetries make alike. The kernels call it a
 *       hand.
 *   <li>A <i>row</i> has a float for each class: reach on the way down, and values on the way up.
 *   <li>A <i>lane</i> is one of the floats that a vector instruction handles at once. At a decision
 *       the lanes are hands.
 *   <li>A <i>pass</i> walks the whole game once, for one player.
 * </ul>
 */
@NullMarked
package org.lazycfr.internal.compact;

import org.jspecify.annotations.NullMarked;
