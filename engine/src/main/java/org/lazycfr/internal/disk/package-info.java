/** Writing files so that a crash loses nothing. */
@NullMarked
package org.lazycfr.internal.disk;

import org.jspecify.annotations.NullMarked;
