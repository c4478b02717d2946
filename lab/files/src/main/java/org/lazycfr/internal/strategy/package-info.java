/** Strategies as CSV files. */
@NullMarked
package org.lazycfr.internal.strategy;

import org.jspecify.annotations.NullMarked;
