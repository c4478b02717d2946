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
 * Finds the game that a spec names: by its name, by a short form that it recognises, or as a file
 * that it recognises.
 *
 * @param folder what a file's name is relative to
 */
public record GameSpecs(Catalog catalog, Path folder) {
  /** The game, with its files as the spec gives them. */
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

  /** A game can tell a file by its content only if it is shown where the file is. */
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

  /** Users' games come first. */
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
