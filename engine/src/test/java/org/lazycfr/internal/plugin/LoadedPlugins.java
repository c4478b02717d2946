package org.lazycfr.internal.plugin;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.engine.Laboratory;
import org.lazycfr.engine.LazyCfr;

/** Loads a test's plugins, and solves with them. */
final class LoadedPlugins {
  private LoadedPlugins() {}

  static Catalog load(Path... paths) {
    return Catalog.onClassPath().withPlugins(List.of(paths));
  }

  static LazyCfr plainRun(String game, Path... paths) {
    return new Laboratory(List.of(paths)).game(game).solver("plain").threads(1);
  }

  /** Where 40 rounds on Kuhn poker end with that policy. */
  static double nashConvWith(String policy, Path... paths) {
    return plainRun("kuhn", paths).segmentation(policy).rounds(40).solve().nashConv();
  }

  static void assertRefused(ThrowingCallable work, String... parts) {
    assertThatThrownBy(work).isInstanceOf(BadInputException.class).hasMessageContainingAll(parts);
  }
}
