package org.lazycfr.internal.identity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.typed.Names;

/**
 * Earlier releases read some sheets as another game, and results that were stored then keep that
 * reading. Each change of the reading came with a parameter of the game, whose value {@code
 * as-before} undoes it. A stored run that lacks the parameter is from before the change.
 */
public final class EarlySheets {
  private static final String LAYOUT = "layout";
  private static final String AS_BEFORE = "as-before";

  /** A change of the reading: its parameter, and the releases before it. */
  private record Change(String parameter, Set<String> earlierReleases) {}

  private static final List<Change> OLDEST_FIRST =
      List.of(
          new Change(LAYOUT, Set.of("0.1.0", "0.2.0", "0.3.0")),
          new Change("cells", Set.of("0.1.0", "0.2.0", "0.3.0", "0.4.0")));

  private final Map<Spec, Optional<String>> readings = new HashMap<>();

  /** The game as it was read for a finished run. */
  public static Configured<Game> asReadFor(
      RunRecord run, Configured<Game> game, Consumer<String> warnings) {
    Map<String, String> given = Spec.parse(String.valueOf(run.settings().get("game"))).arguments();
    return new EarlySheets()
        .before(
            change ->
                change.earlierReleases().contains(run.release())
                    || isAsBefore(given.getOrDefault(change.parameter(), "")),
            game,
            warnings);
  }

  /**
   * The game as it was read for the stored runs on its file.
   *
   * @param stored the runs' {@link FlatSettings}
   */
  Configured<Game> asReadFor(
      List<Map<String, String>> stored, Configured<Game> game, Consumer<String> warnings) {
    Object layout = game.values().getOrDefault(LAYOUT, "");
    return before(
        change -> {
          List<String> values =
              stored.stream()
                  .filter(
                      run ->
                          change.parameter().equals(LAYOUT)
                              || layout.equals(run.get("game." + LAYOUT)))
                  .map(run -> run.getOrDefault("game." + change.parameter(), AS_BEFORE))
                  .toList();
          // An empty value is that of a run which took the later reading.
          return values.stream().anyMatch(EarlySheets::isAsBefore) && !values.contains("");
        },
        game,
        warnings);
  }

  /** Whether the argument means what an early release did without it. */
  static boolean isImplied(Configured<?> plugin, Parameter<?> parameter) {
    return isFile(plugin) && isAsBefore(plugin.values().getOrDefault(parameter.name(), ""));
  }

  static boolean isFile(Configured<?> plugin) {
    return plugin.installed().isBuiltIn() && plugin.installed().ownName().equals("efg");
  }

  /** The game without the oldest change that came after the runs, if that makes it another game. */
  private Configured<Game> before(
      Predicate<Change> cameLater, Configured<Game> game, Consumer<String> warnings) {
    Configured<Game> early =
        OLDEST_FIRST.stream()
            .filter(
                change ->
                    isFile(game)
                        && !game.given().contains(change.parameter())
                        && cameLater.test(change))
            .findFirst()
            .map(change -> game.with(change.parameter(), AS_BEFORE))
            .orElse(game);
    if (early.equals(game)
        || readingOf(early).isEmpty()
        || readingOf(early).equals(readingOf(game))) {
      return game;
    }
    warnings.accept(
        "warning: these results are from a release that %s, and that reading is kept. This release %s: solve it into another folder for that."
            .formatted(
                readingOf(early).orElseThrow(),
                readingOf(game).isEmpty() ? "refuses the file" : "reads the file otherwise"));
    return early;
  }

  private static boolean isAsBefore(Object value) {
    return Names.same(AS_BEFORE, value.toString());
  }

  private Optional<String> readingOf(Configured<Game> game) {
    return readings.computeIfAbsent(game.fullSpec(), spec -> read(game));
  }

  /**
   * What the game says that it has read. Only a sheet says anything, and only if it can be read.
   */
  private static Optional<String> read(Configured<Game> game) {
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
