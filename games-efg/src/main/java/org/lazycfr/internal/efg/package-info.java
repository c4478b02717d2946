/** Reads games from Gambit's .efg and .nfg files, LiteEFG's .game files, and spreadsheets. */
@NullMarked
package org.lazycfr.internal.efg;

import org.jspecify.annotations.NullMarked;
