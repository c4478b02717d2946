package org.lazycfr.internal.match;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.InputCopies;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.StoredStrategy;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.running.CommandContext;
import org.lazycfr.internal.strategy.StrategyReader;

/**
 * Reads stored strategies into one compilation of their game.
 *
 * @param spec what results call the game
 * @param usesCheckpoint whether a run is to be read from its checkpoint, and not its strategy file
 * @param restIsUniform whether the user means all that a file leaves out to be uniform
 */
record MatchReader(
    CommandContext context,
    Catalog catalog,
    String spec,
    Configured<Game> chosen,
    Locks locks,
    Predicate<RunFolder> usesCheckpoint,
    boolean restIsUniform) {
  private static final Path UNIFORM = Path.of("uniform");
  private static final List<ProfileBuilder.Coverage> WHOLE =
      Collections.nCopies(2, ProfileBuilder.Coverage.WHOLE);

  /** A path that the user gave, with the run that it means if it is a folder. */
  record Source(Path path, Optional<RunFolder> run) {}

  /** A strategy from a checkpoint, with the game in the form that it was solved in. */
  private record Restored(GameForm game, StrategyProfile profile) {}

  Match read(List<Source> sources) {
    Source first = sources.get(0);
    Optional<RunFolder> alone =
        first
            .run()
            .filter(
                run ->
                    sources.size() == 1
                        && usesCheckpoint.test(run)
                        && run.locks().digest().equals(locks.digest()));
    if (alone.isPresent()) {
      // It stays in its own form, and so needs no more memory than solving did.
      Restored restored = restore(alone.get());
      return match(restored.game(), List.of(entrant(first, alone.get(), restored.profile())));
    }
    return BuildLimit.inFormThatHolds(
        chosen,
        locks,
        form -> context.games().compile(spec, chosen, locks, form),
        game -> match(game, sources.stream().map(source -> read(source, game)).toList()));
  }

  private Match match(GameForm game, List<Match.Entrant> entrants) {
    Match match = new Match(spec, chosen, locks, game, entrants, Optional.empty(), List.of());
    if (!game.isBuilt() && !match.fills(0) && !match.fills(1)) {
      throw new BadInputException(
          entrants.get(0).name()
              + " has no row of this game. For uniform play, give --strategy uniform");
    }
    for (int player = 0; player < 2 && match.isCrossPlay(); player++) {
      if (!match.fills(player)) {
        throw new BadInputException(
            "%s has no row of player %s. The first --strategy is player 0, and the second player 1."
                .formatted(match.seat(player).file().orElseThrow(), player));
      }
    }
    Match checked = match.withCaveats();
    checked.caveats().forEach(caveat -> context.console().say("warning: " + caveat));
    return checked;
  }

  private Match.Entrant read(Source source, GameForm game) {

    Optional<RunFolder> resumable = source.run().filter(usesCheckpoint);
    if (resumable.isPresent()) {
      StrategyProfile stored = restore(resumable.get()).profile();
      return entrant(source, resumable.get(), game.profiles().seating(stored, stored));
    }
    if (source.path().equals(UNIFORM) && !Files.exists(UNIFORM)) {
      return new Match.Entrant(
          UNIFORM.toString(), Optional.empty(), game.profiles().uniform(), WHOLE);
    }
    Path file = source.run().map(run -> run.strategy().orElseThrow()).orElse(source.path());
    source.run().ifPresent(run -> context.console().say("reading " + file));
    ProfileBuilder rows = game.profiles().newRows();
    if (restIsUniform) {
      rows.allowMissing();
    }
    ProfileBuilder.Given given = StrategyReader.read(rows, file);
    return new Match.Entrant(
        source.path().toString(),
        Optional.of(file),
        given.profile(),
        given.coverage().stream()
            .map(
                seat ->
                    restIsUniform
                        ? new ProfileBuilder.Coverage(Long.MAX_VALUE, seat.missing())
                        : seat)
            .toList());
  }

  private static Match.Entrant entrant(Source source, RunFolder run, StrategyProfile restored) {
    return new Match.Entrant(
        source.path().toString(), Optional.of(run.checkpoint().file()), restored, WHOLE);
  }

  private Restored restore(RunFolder run) {
    context.console().say("reading " + run.checkpoint().file());
    RunSpec solved =
        run.load()
            .orElseThrow()
            .spec(catalog, chosen, InputCopies.of(run)::standIn)
            .withLocks(run.locks());
    GameForm game = context.games().compile(spec, chosen, solved.locks(), solved.form());
    return new Restored(
        game, StoredStrategy.restore(run, solved, game, context.console()::sayOnce));
  }
}
