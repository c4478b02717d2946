/**
 * Games and strategies that are written in Python. A call from one language to the other is slow,
 * so these classes make few.
 */
@NullMarked
package org.lazycfr.internal.foreign;

import org.jspecify.annotations.NullMarked;
