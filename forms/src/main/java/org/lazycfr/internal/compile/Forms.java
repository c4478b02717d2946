package org.lazycfr.internal.compile;

import java.util.function.LongConsumer;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.ranges.RangeCompiler;

/**
 * Compiles a game into the form that is asked for. Now and then it reports how many nodes it has
 * met.
 */
public final class Forms {
  private Forms() {}

  public static GameForm compile(NamedGame game, Form form, LongConsumer progress) {
    return switch (form) {
      case RANGES, COMPACT ->
          RangeCompiler.compile(game, form, progress).requireResolvable(game.name());
      case HISTORIES -> histories(game, progress);
    };
  }

  /** A range game's public states are checked first, and tell at once whether its histories fit. */
  public static FlatGame histories(NamedGame game, LongConsumer progress) {
    long known =
        game.plugin() instanceof RangeGame
            ? RangeCompiler.compile(game, Form.RANGES, states -> {}).size().histories()
            : 0;
    return GameCompiler.compile(game, known, progress);
  }
}
