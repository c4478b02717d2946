/** Finds plugins, and turns specs into plugins with checked arguments. */
@NullMarked
package org.lazycfr.internal.plugin;

import org.jspecify.annotations.NullMarked;
