/** History form: a game compiled into flat arrays, and its exact evaluation. */
@NullMarked
package org.lazycfr.internal.histories;

import org.jspecify.annotations.NullMarked;
