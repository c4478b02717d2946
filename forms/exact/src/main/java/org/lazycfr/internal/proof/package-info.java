/**
 * Finds what a strategy guarantees, with no rounding. This package is all that an exact value rests
 * on, and it uses nothing that finds strategies.
 */
@NullMarked
package org.lazycfr.internal.proof;

import org.jspecify.annotations.NullMarked;
