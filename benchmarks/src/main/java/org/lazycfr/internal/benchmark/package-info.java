/** Benchmarks. docs/performance.md has the command and the figures. */
@NullMarked
package org.lazycfr.internal.benchmark;

import org.jspecify.annotations.NullMarked;
