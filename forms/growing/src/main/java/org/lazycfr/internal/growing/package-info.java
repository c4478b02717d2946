/**
 * Growing form: a double oracle in sequence form (Bošanský, Kiekintveld, Lisý and Pěchouček, 2014),
 * with any solver inside. docs/large-games.md gives the method.
 *
 * <ul>
 *   <li>An infoset's <i>fallback</i> is the action that it plays where nothing else is known.
 *   <li>A player's {@link Restriction} lists the infosets that allow more than the fallback.
 *   <li>The {@link RestrictedGame} has only allowed actions. A {@link Phase} solves one.
 *   <li>{@link BestResponses} answer a {@link SparseStrategy} in the whole game. Their
 *       <i>additions</i> are the actions that the restrictions should allow next.
 *   <li>A {@link Belief} is an infoset's histories that the opponent leads to, with their reach.
 *   <li>A <i>node</i> is a history that a {@link Walk} has met, as a number. The {@link
 *       HistoryCache} remembers nodes, so that later walks need not ask the game again.
 * </ul>
 */
@NullMarked
package org.lazycfr.internal.growing;

import org.jspecify.annotations.NullMarked;
