/** Runs YAML suites from Java code, and reads their result folders. */
@NullMarked
package org.lazycfr.suites;

import org.jspecify.annotations.NullMarked;
