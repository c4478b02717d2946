/** The sampling solver, Monte Carlo CFR. */
@NullMarked
package org.lazycfr.internal.sampling;

import org.jspecify.annotations.NullMarked;
