package org.lazycfr.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public type, and says who needs it. What is compiled against it keeps working in every
 * later release. A type without this mark is in a package under {@code org.lazycfr.internal}, and
 * may change at any time.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Stable(since = "0.3.0", audience = Stable.Audience.EVERYONE)
public @interface Stable {
  /** The release that brought the type. */
  String since();

  Audience audience();

  /** Who needs a type. */
  enum Audience {
    EVERYONE,
    GAME_AUTHORS,
    /** Those who write a segmentation policy, a minimizer or an averaging. */
    RULE_AUTHORS,
    SOLVER_AUTHORS,
    /** Programs that call lazycfr as a library. */
    PROGRAMS
  }
}
