/** The files of a result folder: its manifest, its runs' records and its tables. */
@NullMarked
package org.lazycfr.internal.results;

import org.jspecify.annotations.NullMarked;
