/** Reads games from Gambit's .efg files. */
@NullMarked
package org.lazycfr.internal.efg;

import org.jspecify.annotations.NullMarked;
