/** Stores a run's state in a file, and restores it. */
@NullMarked
package org.lazycfr.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
