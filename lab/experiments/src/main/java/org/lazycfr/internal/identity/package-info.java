/** Knows a stored run by all that decides its result: its settings, its files and its code. */
@NullMarked
package org.lazycfr.internal.identity;

import org.jspecify.annotations.NullMarked;
