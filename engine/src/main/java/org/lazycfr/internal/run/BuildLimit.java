package org.lazycfr.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.lazycfr.internal.histories.GameSize;
import org.lazycfr.internal.plugin.Configured;

/**
 * Decides whether a game is too large to build, and so gets growing form. It goes by an estimate
 * that is the same for every command, before any of the game is compiled.
 */
public final class BuildLimit {
  /** The built-in solvers that keep arrays by history. The others keep theirs by sequence. */
  private static final Set<String> SOLVERS_BY_HISTORY = Set.of("eager", "lazy", "rbp");

  private BuildLimit() {}

  /**
   * Whether a run may fall back to growing form: no form was asked for, and its game has no public
   * tree, whose ranges would leave little out.
   */
  public static boolean mayGrow(RunSpec spec) {
    return spec.method().form().isEmpty() && Forms.leanestOf(spec.game()).equals(Forms.HISTORIES);
  }

  /**
   * Refuses a run in history form that the heap cannot hold. One that passes may yet have too many
   * infosets.
   */
  static void requireRoom(RunSpec spec) {
    GameSize size = Engine.estimateSize(spec.game());
    boolean goesByHistory =
        spec.isOpen() || SOLVERS_BY_HISTORY.contains(spec.setup().solver().plugin().name());
    GameCompiler.requireRoom(
        spec.game().shortSpec().toString(), size, goesByHistory ? leastSolverBytes(size) : 0);
  }

  /** The lesser of what the eager solver and the lazy one need, without their infosets. */
  public static double leastSolverBytes(GameSize size) {
    return Math.min(36 * size.nonZeroLeaves(), 8 * size.histories() + 52 * size.innerHistories());
  }

  /** Whether a run that may grow will build its game, and that has over so many histories. */
  public static boolean buildsMoreThan(RunSpec spec, double histories) {
    try {
      requireRoom(spec);
      return Engine.estimateSize(spec.game()).histories() > histories;
    } catch (HeapGuard.TooLarge e) {
      return false;
    }
  }

  /** Whether a run that may grow might have to in this heap. */
  public static boolean isInDoubt(Configured<Game> game) {
    return !GameCompiler.surelyFits(Engine.estimateSize(game).histories());
  }

  /** Whether a game is too large to build in any heap. */
  public static boolean isPastLimit(Configured<Game> game) {
    return Engine.estimateSize(game).histories() > GameCompiler.MAX_HISTORIES;
  }

  /** The game in the leanest form that holds it, for strategies of any source. */
  public static GameForm forAnyStrategy(
      Configured<Game> game, Locks locks, Function<Form, GameForm> compiler) {
    if (!Forms.leanestOf(game).equals(Forms.HISTORIES) || !locks.isEmpty()) {
      return compiler.apply(Forms.leanestOf(game));
    }
    try {
      GameCompiler.requireRoom(game.shortSpec().toString(), Engine.estimateSize(game), 0);
      return compiler.apply(Forms.HISTORIES);
    } catch (HeapGuard.TooLarge e) {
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
    // Bluffs keep most of a card game's tree in play, so a game that is far too large had better
    // shrink.
    if (spec.game().plugin() instanceof RangeGame cards
        && !cards.adviceOnShrinking().isEmpty()
        && isPastLimit(spec.game())) {
      throw refusal.withAdvice(cards.adviceOnShrinking() + " --form growing tries it as it is.");
    }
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
