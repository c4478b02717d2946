/** Tells a user how work is going, and hears a request to stop. */
@NullMarked
package org.lazycfr.internal.console;

import org.jspecify.annotations.NullMarked;
