/** Exact measures of a strategy profile. */
@NullMarked
package org.lazycfr.internal.evaluate;

import org.jspecify.annotations.NullMarked;
