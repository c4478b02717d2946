/** The checks behind {@code lazycfr check} and the test kit. They need no other plugin. */
@NullMarked
package org.lazycfr.internal.conformance;

import org.jspecify.annotations.NullMarked;
