/** Small irregular games for checks and tests. No service file names them. */
@NullMarked
package org.lazycfr.internal.random;

import org.jspecify.annotations.NullMarked;
