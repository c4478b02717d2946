/** No-limit hold'em after the flop, and poker from the deal, as range games. */
@NullMarked
package org.lazycfr.internal.holdem;

import org.jspecify.annotations.NullMarked;
