/** The segmentation policies. */
@NullMarked
package org.lazycfr.internal.policy;

import org.jspecify.annotations.NullMarked;
