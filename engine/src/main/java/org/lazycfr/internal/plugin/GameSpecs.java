package org.lazycfr.internal.plugin;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;

/**
 * Finds the game that a spec names: by the game's name, by a short form such as {@code leduc-5}, or
 * as a game file.
 *
 * @param folder the folder that the names of game files are relative to
 */
public record GameSpecs(Catalog catalog, Path folder) {
  /** The game with checked arguments. The names of its files stay as the spec writes them. */
  public Configured<Game> resolve(String text) {
    String whole = text.strip();
    Optional<Configured<Game>> byName = shortForm(whole, Map.of());
    return byName
        .filter(game -> game.files().isEmpty())
        .or(() -> asFile(whole))
        .or(() -> byName)
        .orElseGet(
            () -> {
              Spec spec = Spec.parse(whole);
              return shortForm(spec.name(), spec.arguments())
                  .orElseGet(() -> catalog.resolve(Kind.GAME, whole));
            });
  }

  private Optional<Configured<Game>> shortForm(String name, Map<String, String> more) {
    if (catalog.find(Kind.GAME, name).isPresent()) {
      return Optional.empty();
    }
    // A file that happens to be called leduc-5 must not take the place of that game.
    return recognized(name, more).min(Comparator.comparing(game -> !game.files().isEmpty()));
  }

  /**
   * The game that reads the named file. Games get the resolved path, since some know a file by its
   * content.
   */
  private Optional<Configured<Game>> asFile(String name) {
    try {
      Path file = folder.resolve(name);
      if (catalog.find(Kind.GAME, name).isPresent() || !Files.isRegularFile(file)) {
        return Optional.empty();
      }
      return recognized(file.toString(), Map.of())
          .findFirst()
          .map(game -> game.withFiles(found -> Path.of(name)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Each game that recognises the name, with users' games before the built-in ones. */
  private Stream<Configured<Game>> recognized(String name, Map<String, String> more) {
    return catalog.ofKind(Kind.GAME).stream()
        .sorted(Comparator.comparing(Installed::isBuiltIn))
        .flatMap(
            game ->
                game.plugin().recognize(name).stream()
                    .map(implied -> game.configure(merge(name, implied, more))));
  }

  private static Map<String, String> merge(
      String name, Map<String, String> implied, Map<String, String> more) {
    Map<String, String> arguments = new LinkedHashMap<>(more);
    implied.forEach(
        (key, value) -> {
          if (arguments.put(key, value) != null) {
            throw new BadInputException(name + " already sets " + key);
          }
        });
    return arguments;
  }
}
