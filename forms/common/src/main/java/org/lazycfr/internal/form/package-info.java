/** What the rest of lazycfr knows of a compiled game and its strategies, whatever the form. */
@NullMarked
package org.lazycfr.internal.form;

import org.jspecify.annotations.NullMarked;
