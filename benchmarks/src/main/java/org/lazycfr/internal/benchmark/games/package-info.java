/** Games that took no part in tuning the choice of solver. Load them with {@code --plugins}. */
@NullMarked
package org.lazycfr.internal.benchmark.games;

import org.jspecify.annotations.NullMarked;
