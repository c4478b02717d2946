package org.lazycfr.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.histories.GameCompiler;
import org.lazycfr.internal.plugin.Configured;

/** Decides when a game is too large to build, and so gets growing form. */
public final class BuildLimit {
  private BuildLimit() {}

  /**
   * Whether a run may fall back to growing form: no form was asked for, and its game has no public
   * tree, whose ranges would leave little out.
   */
  public static boolean mayGrow(RunSpec spec) {
    return spec.method().form().isEmpty() && Forms.leanestOf(spec.game()).equals(Forms.HISTORIES);
  }

  /** Whether a run that may grow might have to, so that its game must be tried in this heap. */
  public static boolean isInDoubt(Configured<Game> game) {
    return !GameCompiler.surelyFits(Engine.estimateHistories(game));
  }

  /** Whether it is too large to build in any heap. */
  public static boolean isPastLimit(Configured<Game> game) {
    return game.plugin().historiesAtLeast(game) > GameCompiler.MAX_HISTORIES
        || GameCompiler.surelyPassesLimit(Engine.estimateHistories(game));
  }

  /** The game in the leanest form that holds it, for strategies of any source. */
  public static GameForm forAnyStrategy(
      Configured<Game> game, Locks locks, Function<Form, GameForm> compiler) {
    try {
      return compiler.apply(Forms.leanestOf(game));
    } catch (HeapGuard.TooLarge e) {
      if (!Forms.leanestOf(game).equals(Forms.HISTORIES) || !locks.isEmpty()) {
        throw e;
      }
      return compiler.apply(Forms.GROWING);
    }
  }

  /**
   * Reads strategies in the first form whose keys and classes they fit. A poker game's files may
   * have one row for all infosets that are alike, and may go by rank or by card.
   */
  public static <T> T inFormThatHolds(
      Configured<Game> game,
      Locks locks,
      Function<Form, GameForm> compiler,
      Function<GameForm, T> reader) {
    List<Form> forms =
        new ArrayList<>(
            Limits.bigBlindOf(game).isPresent()
                ? List.of(Forms.COMPACT, Forms.RANGES)
                : List.of(Forms.RANGES));
    if (game.plugin() instanceof RangeGame ranges && ranges.hasOwnStates(game)) {
      forms.add(Forms.leanestOf(game).equals(Forms.HISTORIES) ? 0 : forms.size(), Forms.HISTORIES);
    }
    if (!(game.plugin() instanceof RangeGame) || forms.size() == 1) {
      return reader.apply(forAnyStrategy(game, locks, compiler));
    }
    List<BadInputException> misfits = new ArrayList<>();
    for (Form form : forms) {
      try {
        return reader.apply(compiler.apply(form));
      } catch (ProfileBuilder.Unlike | HeapGuard.TooLarge e) {
        misfits.add(e);
      }
    }
    throw misfits.get(0);
  }

  /**
   * The spec in growing form, after history form has refused it.
   *
   * @throws HeapGuard.TooLarge with the reason, if it cannot have that form either
   */
  static RunSpec grown(RunSpec spec, HeapGuard.TooLarge refusal) {
    try {
      return spec.in(Forms.GROWING);
    } catch (BadInputException e) {
      throw refusal.withAdvice("Nor can it be solved unbuilt: " + e.getMessage() + ".");
    }
  }

  static String reason(HeapGuard.TooLarge refusal) {
    return "the game is too large to build"
        + refusal.remedy().map(option -> " in this heap. " + option + " would hold it").orElse("");
  }
}
