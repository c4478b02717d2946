/** Reads YAML so that every value knows its file and line. */
@NullMarked
package org.lazycfr.internal.yaml;

import org.jspecify.annotations.NullMarked;
