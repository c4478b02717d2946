/** Range form: a card game compiled into public states, and the walk that values them. */
@NullMarked
package org.lazycfr.internal.ranges;

import org.jspecify.annotations.NullMarked;
