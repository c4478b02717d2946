/** Strategies that users give. */
@NullMarked
package org.lazycfr.internal.given;

import org.jspecify.annotations.NullMarked;
