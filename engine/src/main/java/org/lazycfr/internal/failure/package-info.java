/** Tells whose code has failed. */
@NullMarked
package org.lazycfr.internal.failure;

import org.jspecify.annotations.NullMarked;
