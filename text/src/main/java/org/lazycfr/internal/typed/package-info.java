/** Names and numbers, as people type them. */
@NullMarked
package org.lazycfr.internal.typed;

import org.jspecify.annotations.NullMarked;
