/** Carries out a suite's runs as Spark tasks, through the same code as a local run. */
@NullMarked
package org.lazycfr.internal.spark;

import org.jspecify.annotations.NullMarked;
