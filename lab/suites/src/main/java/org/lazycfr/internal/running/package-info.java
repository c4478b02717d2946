/** Carries a suite or a single run from its result folder to its report. */
@NullMarked
package org.lazycfr.internal.running;

import org.jspecify.annotations.NullMarked;
