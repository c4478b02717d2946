/** Finding out whether vector instructions can be had. */
@NullMarked
package org.lazycfr.internal.vectors;

import org.jspecify.annotations.NullMarked;
