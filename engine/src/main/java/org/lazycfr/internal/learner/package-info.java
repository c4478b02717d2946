/** A plain driver of minimizers and policies, for rewards that do not come from a solver. */
@NullMarked
package org.lazycfr.internal.learner;

import org.jspecify.annotations.NullMarked;
