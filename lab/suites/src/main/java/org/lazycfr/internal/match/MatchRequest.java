package org.lazycfr.internal.match;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.identity.EarlySheets;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.InputCopies;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.StoredStrategy;
import org.lazycfr.internal.running.CommandContext;
import org.lazycfr.internal.wiring.Wiring;

/**
 * A game and stored strategies of it, as a user names them.
 *
 * @param argument a game's spec, or a result folder that supplies its game
 * @param paths strategy files, result folders or the word uniform. With none, the argument supplies
 *     the strategy too.
 * @param restIsUniform whether the user means all that a file leaves out to be uniform
 */
public record MatchRequest(
    CommandContext context,
    Catalog catalog,
    String argument,
    List<Path> paths,
    Locks locks,
    boolean restIsUniform) {
  /** What to read a run from, if it has both a strategy file and a checkpoint. */
  public enum From {
    FILES,
    WHAT_IS_CHEAPER,
    CHECKPOINTS
  }

  public Match read(From from) {
    Optional<Path> home = folderInPlaceOfGame();
    if (paths.isEmpty() && home.isEmpty()) {
      throw new BadInputException("give a game and --strategy PATH, or a result folder alone");
    }
    try {
      return read(
          home,
          run ->
              from != From.FILES
                  && (run.prefersCheckpoint() || (from == From.CHECKPOINTS && canRestore(run))));
    } catch (BadInputException e) {
      throw withAdviceOnPlugins(
          e, Stream.concat(home.stream(), paths.stream()).filter(Files::isDirectory));
    }
  }

  private boolean canRestore(RunFolder run) {
    return run.checkpoint().exists()
        && run.load().filter(record -> !record.isPastCheckpoint()).isPresent()
        && InputCopies.of(run).missingPlugins(catalog).isEmpty();
  }

  private Match read(Optional<Path> home, Predicate<RunFolder> usesCheckpoint) {
    String spec = home.map(StoredStrategy::gameOf).orElse(argument.strip());
    Configured<Game> named = Wiring.game(catalog, catalog.game(spec));
    List<MatchReader.Source> sources =
        (paths.isEmpty() ? List.of(home.orElseThrow()) : paths)
            .stream()
                .map(
                    path ->
                        new MatchReader.Source(
                            path,
                            Files.isDirectory(path)
                                ? Optional.of(StoredStrategy.find(path, named))
                                : Optional.empty()))
                .toList();
    Optional<RunFolder> own = home.map(folder -> StoredStrategy.runsIn(folder).get(0));
    Configured<Game> game = own.map(run -> withFilesOf(run, named)).orElse(named);
    List<RunFolder> runs =
        Stream.concat(own.stream(), sources.stream().flatMap(source -> source.run().stream()))
            .toList();
    for (RunRecord record : runs.stream().flatMap(run -> run.load().stream()).toList()) {
      game = EarlySheets.asReadFor(record, game, context.console()::sayOnce);
    }
    if (paths.isEmpty() && locks.isEmpty()) {
      RunFolder run = sources.get(0).run().orElseThrow();
      return new MatchReader(
              context, catalog, spec, game, run.locks(), usesCheckpoint, restIsUniform)
          .read(sources)
          .solvedIn(run.load().filter(record -> record.error().isEmpty()));
    }
    if (home.isPresent() && paths.size() == 1) {
      context
          .console()
          .say(
              "%1$s supplies only the game. To play its strategy against %2$s, give --strategy %1$s --strategy %2$s"
                  .formatted(home.get(), paths.get(0)));
    }
    runs.stream()
        .filter(run -> locks.isEmpty() && !run.locks().isEmpty())
        .forEach(
            run ->
                context
                    .console()
                    .sayOnce(
                        "%s was solved with a lock, and is judged here in the game without it. For the locked game, add --lock %s"
                            .formatted(run.path(), run.locks().origin())));
    return new MatchReader(context, catalog, spec, game, locks, usesCheckpoint, restIsUniform)
        .read(sources);
  }

  private static Configured<Game> withFilesOf(RunFolder run, Configured<Game> named) {
    Configured<Game> game = named.withFiles(InputCopies.of(run)::standIn);
    run.load().ifPresent(record -> new Provenance().requireAsIn(record, game));
    return game;
  }

  private BadInputException withAdviceOnPlugins(BadInputException failure, Stream<Path> folders) {
    String flags =
        folders
            .flatMap(folder -> StoredStrategy.runsIn(folder).stream())
            .flatMap(run -> InputCopies.of(run).missingPlugins(catalog).stream())
            .distinct()
            .map(plugin -> " --plugins " + plugin)
            .collect(Collectors.joining());
    return flags.isEmpty()
        ? failure
        : new BadInputException(
            failure.getMessage()
                + "\nThe run used plugins. They are code, and so are never loaded unasked. If you trust them, add"
                + flags,
            failure);
  }

  /** With --strategy, a game's name wins over a folder's. */
  private Optional<Path> folderInPlaceOfGame() {
    try {
      return Optional.of(Path.of(argument))
          .filter(Files::isDirectory)
          .filter(folder -> paths.isEmpty() || !isGame());
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  private boolean isGame() {
    try {
      catalog.game(argument);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }
}
