/** Turns a result folder's CSV files into a page and into figures. */
@NullMarked
package org.lazycfr.internal.report;

import org.jspecify.annotations.NullMarked;
