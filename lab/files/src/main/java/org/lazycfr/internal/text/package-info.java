/** Text for people, spreadsheets and file systems. None of it depends on the locale. */
@NullMarked
package org.lazycfr.internal.text;

import org.jspecify.annotations.NullMarked;
