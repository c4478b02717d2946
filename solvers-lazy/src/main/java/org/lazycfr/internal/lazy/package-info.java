/**
 * The lazy solver. Start with {@code LazyPass}. Every index is an {@code int}, and its name says
 * which kind:
 *
 * <ul>
 *   <li>a <i>history</i>, <i>infoset</i> or <i>sequence</i> is its number in the compiled game;
 *   <li>an <i>entry</i> is the address, in the {@code Arena}, of a history's masses, and a
 *       <i>child</i> is the entry of a history one move down;
 *   <li>a <i>block</i> is the address of a history's children: their values, then their entries;
 *   <li>a <i>record</i> is the address of an infoset's state;
 *   <li>a <i>step</i> is an updated infoset or an open action of the current pass, in its {@code
 *       PassLevel}.
 * </ul>
 */
@NullMarked
package org.lazycfr.internal.lazy;

import org.jspecify.annotations.NullMarked;
