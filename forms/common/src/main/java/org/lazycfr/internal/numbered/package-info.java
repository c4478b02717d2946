/** What the forms share that give every infoset of the game a number. */
@NullMarked
package org.lazycfr.internal.numbered;

import org.jspecify.annotations.NullMarked;
