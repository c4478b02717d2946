/** The adversary of the paper's regret lower bound. */
@NullMarked
package org.lazycfr.internal.lowerbound;

import org.jspecify.annotations.NullMarked;
