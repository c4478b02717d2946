/** The Leduc poker family. */
@NullMarked
package org.lazycfr.internal.leduc;

import org.jspecify.annotations.NullMarked;
