/** The eager solver, which updates every infoset in every round. */
@NullMarked
package org.lazycfr.internal.eager;

import org.jspecify.annotations.NullMarked;
