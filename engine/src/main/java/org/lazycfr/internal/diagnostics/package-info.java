/** Measures the quantities of the paper's theory during a run. */
@NullMarked
package org.lazycfr.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
