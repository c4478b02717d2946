/** The threads that solvers and evaluation share out work to. */
@NullMarked
package org.lazycfr.internal.parallel;

import org.jspecify.annotations.NullMarked;
