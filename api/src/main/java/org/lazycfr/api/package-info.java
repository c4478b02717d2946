/**
 * What a plugin's author needs: the four service interfaces ({@link org.lazycfr.api.Game}, {@link
 * org.lazycfr.api.RegretMinimizer}, {@link org.lazycfr.api.SegmentationPolicy} and {@link
 * org.lazycfr.api.Solver}) and what is handed to them.
 *
 * <p>Players are numbered 0 and 1. Interfaces that the framework hands to a plugin may gain
 * methods, so plugins use them and do not implement them.
 */
@NullMarked
package org.lazycfr.api;

import org.jspecify.annotations.NullMarked;
