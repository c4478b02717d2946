/** Reads stored strategies, to evaluate or show one, or to play two against each other. */
@NullMarked
package org.lazycfr.internal.match;

import org.jspecify.annotations.NullMarked;
