/** The regret minimizers. */
@NullMarked
package org.lazycfr.internal.minimizer;

import org.jspecify.annotations.NullMarked;
