/** JUnit tests that a plugin's author extends. */
@NullMarked
package org.lazycfr.testkit;

import org.jspecify.annotations.NullMarked;
