/**
 * The lazy solver in range form. {@link org.lazycfr.internal.lazyranges.RangePass} is the place to
 * start.
 */
@NullMarked
package org.lazycfr.internal.lazyranges;

import org.jspecify.annotations.NullMarked;
