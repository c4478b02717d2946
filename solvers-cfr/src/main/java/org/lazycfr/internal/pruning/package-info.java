/** Regret-based pruning, in history form. */
@NullMarked
package org.lazycfr.internal.pruning;

import org.jspecify.annotations.NullMarked;
