/** Checks a game and turns its states into flat arrays. */
@NullMarked
package org.lazycfr.internal.compile;

import org.jspecify.annotations.NullMarked;
