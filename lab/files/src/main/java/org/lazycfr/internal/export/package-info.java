/** Writes games in other programs' formats. */
@NullMarked
package org.lazycfr.internal.export;

import org.jspecify.annotations.NullMarked;
