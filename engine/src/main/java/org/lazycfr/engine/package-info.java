/** lazycfr as a library. Start at {@link org.lazycfr.engine.LazyCfr}. */
@NullMarked
package org.lazycfr.engine;

import org.jspecify.annotations.NullMarked;
