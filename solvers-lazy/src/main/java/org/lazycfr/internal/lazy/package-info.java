/** The lazy solver, which touches only the part of the game that a policy selects. */
@NullMarked
package org.lazycfr.internal.lazy;

import org.jspecify.annotations.NullMarked;
