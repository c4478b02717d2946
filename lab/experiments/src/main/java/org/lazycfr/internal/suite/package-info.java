/** Reads a YAML suite, and expands it into runs. */
@NullMarked
package org.lazycfr.internal.suite;

import org.jspecify.annotations.NullMarked;
