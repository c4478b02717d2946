/**
 * Growing form: a double oracle in sequence form (Bošanský, Kiekintveld, Lisý and Pěchouček, 2014),
 * with any solver inside. docs/large-games.md gives the method.
 *
 * <ul>
 *   <li>An infoset's <i>fallback</i> is the action that it plays where nothing else is known.
 *   <li>Its <i>menu</i> holds the actions that it allows, once those are more than the fallback.
 *   <li>The <i>restricted game</i> has only allowed actions. A <i>phase</i> solves one.
 *   <li>A <i>response</i> is a best response in the whole game. Its <i>additions</i> are the
 *       actions that the allowed actions should allow.
 *   <li>A <i>belief</i> is an infoset's histories that the opponent leads to, with their reach.
 *   <li>A <i>node</i> is a history that a walk has met, as a number. The <i>cache</i> remembers
 *       them, so that later walks need not ask the game again.
 * </ul>
 */
@NullMarked
package org.lazycfr.internal.growing;

import org.jspecify.annotations.NullMarked;
