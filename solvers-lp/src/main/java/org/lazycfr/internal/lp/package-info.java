/** Solves linear programs with OR-Tools, which no other module needs. */
@NullMarked
package org.lazycfr.internal.lp;

import org.jspecify.annotations.NullMarked;
