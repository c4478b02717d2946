/** An example of a game and a segmentation policy for lazycfr. */
@NullMarked
package org.example;

import org.jspecify.annotations.NullMarked;
