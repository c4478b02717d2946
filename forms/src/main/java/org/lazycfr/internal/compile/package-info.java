/** The way into this module: from a game to one of its forms. */
@NullMarked
package org.lazycfr.internal.compile;

import org.jspecify.annotations.NullMarked;
