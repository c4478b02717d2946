package org.lazycfr.internal.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.RunRecord;

/**
 * Up to 0.3.0, some sheets were read as another game. Results that were stored then keep that
 * reading.
 */
public final class EarlySheets {
  private static final String LAYOUT = "layout";
  private static final String AS_BEFORE = "as-before";
  private static final Set<String> RELEASES = Set.of("0.1.0", "0.2.0", "0.3.0");

  private EarlySheets() {}

  /** The game as the run's release read it. */
  public static Configured<Game> asReadFor(
      RunRecord run, Configured<Game> game, Consumer<String> warnings) {
    boolean wasReadSo =
        RELEASES.contains(run.release())
            || AS_BEFORE.equals(
                Spec.parse(String.valueOf(run.settings().get("game"))).arguments().get(LAYOUT));
    return wasReadSo && isGuessed(game) ? asReadThen(game, warnings) : game;
  }

  /** The game with the early reading, if that is another than today's. */
  public static Configured<Game> asReadThen(Configured<Game> game, Consumer<String> warnings) {
    Configured<Game> early = game.with(LAYOUT, AS_BEFORE);
    Optional<String> then = readingOf(early);
    if (then.isEmpty() || then.equals(readingOf(game))) {
      return game;
    }
    warnings.accept(
        "warning: these results are from a release that %s, and that reading is kept. This release reads the file otherwise: solve it into another folder for that."
            .formatted(then.get()));
    return early;
  }

  /** Whether the game is a file of which the user has not said how to read it. */
  static boolean isGuessed(Configured<Game> game) {
    return isFile(game) && !game.given().contains(LAYOUT);
  }

  /** Whether a stored run's settings leave its reading to this release. */
  static boolean isReadAsToday(Map<String, String> settings) {
    return "".equals(settings.get("game." + LAYOUT));
  }

  /** Whether they come from an early release, or from a run that has kept its reading. */
  static boolean isReadAsThen(Map<String, String> settings) {
    return settings.getOrDefault("game." + LAYOUT, AS_BEFORE).equals(AS_BEFORE);
  }

  /** Whether the argument means what an early release did without it. */
  static boolean isImplied(Configured<?> plugin, Parameter<?> parameter) {
    return isFile(plugin)
        && parameter.name().equals(LAYOUT)
        && AS_BEFORE.equals(plugin.values().get(LAYOUT));
  }

  private static boolean isFile(Configured<?> plugin) {
    return plugin.installed().isBuiltIn() && plugin.installed().ownName().equals("efg");
  }

  /**
   * What the game says that it has read. Only a sheet says anything, and only if it can be read.
   */
  private static Optional<String> readingOf(Configured<Game> game) {
    List<String> notes = new ArrayList<>();
    try {
      game.plugin()
          .root(
              new Arguments() {
                @Override
                public <T> Optional<T> find(Parameter<T> parameter) {
                  return game.find(parameter);
                }

                @Override
                public void note(String message) {
                  notes.add(message);
                }
              });
    } catch (BadInputException e) {
      return Optional.empty();
    }
    return notes.stream().findFirst();
  }
}
