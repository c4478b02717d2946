/**
 * A range game as a tree of public states, with its dense walk and its exact evaluation.
 *
 * <ul>
 *   <li>A <i>board</i> is a set of public cards, with the hands that they leave, ranked once for
 *       all its states.
 *   <li>A <i>street</i> is the play from one deal to the next. Streets count from 0.
 *   <li>A <i>line</i> is the public moves to a state, with the labels that they have in the whole
 *       game.
 *   <li>A <i>cell</i> stands for the hands that share a card and a strength, and so share their
 *       sums at a showdown.
 *   <li>An <i>orbit</i> is a set of hands that a board's symmetries make alike.
 * </ul>
 */
@NullMarked
package org.lazycfr.internal.ranges;

import org.jspecify.annotations.NullMarked;
