/** Searches a suite's spans for the values with which its solvers need the least work. */
@NullMarked
package org.lazycfr.internal.tuning;

import org.jspecify.annotations.NullMarked;
