/**
 * Turns an approximate equilibrium into an exact one. {@link
 * org.lazycfr.internal.exact.ExactSolver} is the way in, and docs/exact.md gives the method.
 * Nothing here is trusted: the package {@code proof} checks the result.
 */
@NullMarked
package org.lazycfr.internal.exact;

import org.jspecify.annotations.NullMarked;
