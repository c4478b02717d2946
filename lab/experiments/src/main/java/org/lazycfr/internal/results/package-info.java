/** Carries out runs, and keeps what they give in a result folder. */
@NullMarked
package org.lazycfr.internal.results;

import org.jspecify.annotations.NullMarked;
