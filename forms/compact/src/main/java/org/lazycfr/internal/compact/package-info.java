/**
 * Compact form: the eager solver's rounds on a range game, in floats and eight lanes.
 *
 * <ul>
 *   <li>A <i>sheet</i> is one board with all its lines of play. A <i>step</i> is a public state on
 *       it.
 *   <li>A <i>slab</i> is one array with a player's regrets, or averages, for many sheets.
 *   <li>A <i>class</i> is the hands that a board's symmetries make alike. The kernels call it a
 *       hand.
 *   <li>A <i>row</i> has a float for each class: reach on the way down, and values on the way up.
 *   <li>A <i>lane</i> is one of the floats that a vector instruction handles at once. At a decision
 *       the lanes are hands.
 *   <li>A <i>tile</i> holds up to eight leaves of a sheet, one in each lane, which are valued
 *       together.
 *   <li>A <i>pass</i> walks the whole game once, for one player.
 * </ul>
 */
@NullMarked
package org.lazycfr.internal.compact;

import org.jspecify.annotations.NullMarked;
