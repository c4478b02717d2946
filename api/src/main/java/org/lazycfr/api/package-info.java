/**
 * What a plugin's author needs: the service interfaces, which extend {@link
 * org.lazycfr.api.Plugin}, and what is handed to them.
 *
 * <p>Each type is marked with {@linkplain org.lazycfr.api.Stable who needs it}. Start here:
 *
 * <ul>
 *   <li>A rule for when to update: {@link org.lazycfr.api.SegmentationPolicy} and {@link
 *       org.lazycfr.api.Candidate}.
 *   <li>A rule for how to update: {@link org.lazycfr.api.RegretMinimizer} and {@link
 *       org.lazycfr.api.Update}.
 *   <li>A game: {@link org.lazycfr.api.Game} and {@link org.lazycfr.api.State}, or for cards {@link
 *       org.lazycfr.api.RangeGame}.
 *   <li>A solver: {@link org.lazycfr.api.Solver} and {@link org.lazycfr.api.SolverContext}.
 *   <li>Settings for any of them: {@link org.lazycfr.api.Parameter} and {@link
 *       org.lazycfr.api.Arguments}.
 * </ul>
 *
 * <p>Players are numbered 0 and 1. Interfaces that the framework hands to a plugin may gain
 * methods, so plugins use them and do not implement them.
 */
@NullMarked
package org.lazycfr.api;

import org.jspecify.annotations.NullMarked;
