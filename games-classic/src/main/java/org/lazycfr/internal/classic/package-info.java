/** Standard benchmark games other than poker. */
@NullMarked
package org.lazycfr.internal.classic;

import org.jspecify.annotations.NullMarked;
