/** The built-in averagings. */
@NullMarked
package org.lazycfr.internal.averaging;

import org.jspecify.annotations.NullMarked;
