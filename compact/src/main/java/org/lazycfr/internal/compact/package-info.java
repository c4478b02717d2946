/** Plays plain CFR rounds on a game in compact form, in floats and in vector lanes. */
@NullMarked
package org.lazycfr.internal.compact;

import org.jspecify.annotations.NullMarked;
