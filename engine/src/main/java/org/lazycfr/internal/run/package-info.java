/** Wires the plugins of a run together, and plays it until it meets a limit. */
@NullMarked
package org.lazycfr.internal.run;

import org.jspecify.annotations.NullMarked;
