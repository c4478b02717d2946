/** Reads YAML suites, and runs them. */
@NullMarked
package org.lazycfr.internal.suite;

import org.jspecify.annotations.NullMarked;
