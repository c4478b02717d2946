/** Carrying out runs that live in folders, on this machine or on a cluster. */
@NullMarked
package org.lazycfr.internal.backend;

import org.jspecify.annotations.NullMarked;
