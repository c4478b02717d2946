package org.lazycfr.internal.wiring;

import com.google.inject.Injector;
import com.google.inject.Key;
import org.lazycfr.api.BadInputException;

/**
 * Finds a class that a module binds, and of which a plugin has a copy of its own. Guice would pass
 * the binding over in silence.
 */
final class DuplicateClasses {
  private DuplicateClasses() {}

  /**
   * Refuses a key for which the injector has a binding only under another class of the same name.
   */
  static void refuse(Injector injector, Key<?> wanted) {
    Class<?> type = wanted.getTypeLiteral().getRawType();
    if (injector.getBindings().containsKey(wanted)) {
      return;
    }
    for (Key<?> bound : injector.getBindings().keySet()) {
      Class<?> duplicate = bound.getTypeLiteral().getRawType();
      if (duplicate != type && duplicate.getName().equals(type.getName())) {
        throw new BadInputException(
            "there are two classes named %s: a module binds that of %s, and that of %s is asked for. They, or other files that both hold, differ. Build both against one version, or keep the class in only one jar."
                .formatted(
                    type.getName(),
                    duplicate.getClassLoader().getName(),
                    type.getClassLoader().getName()));
      }
    }
  }
}
