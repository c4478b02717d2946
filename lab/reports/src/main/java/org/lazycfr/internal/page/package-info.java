/** The page on which to click through a strategy. */
@NullMarked
package org.lazycfr.internal.page;

import org.jspecify.annotations.NullMarked;
