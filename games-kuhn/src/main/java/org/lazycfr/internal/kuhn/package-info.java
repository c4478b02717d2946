/** Kuhn poker. */
@NullMarked
package org.lazycfr.internal.kuhn;

import org.jspecify.annotations.NullMarked;
