package org.lazycfr.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.checkpoint.CheckpointFile;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.strategy.StrategyWriter;

/** Finds the stored strategy that a user means by a path. */
public final class StoredStrategy {
  private static final int MOST_SHOWN = 10;

  private StoredStrategy() {}

  /** The spec of the one game that a run's folder, or a result folder, has strategies of. */
  public static String gameOf(Path folder) {
    List<String> games =
        runsWithStrategy(folder).stream()
            .flatMap(run -> run.load().stream())
            .map(record -> String.valueOf(record.settings().get("game")))
            .distinct()
            .toList();
    if (games.size() != 1) {
      throw new BadInputException(
          "%s holds runs of %s games. Give the folder of one run, or a game and --strategy."
              .formatted(folder, games.size()));
    }
    return games.get(0);
  }

  /**
   * The run in a run's folder or a result folder. Of several, it is the only one that was solved
   * for the game.
   */
  public static RunFolder find(Path folder, Configured<Game> game) {
    List<RunFolder> runs = runsWithStrategy(folder);
    List<RunFolder> ofGame =
        runs.size() == 1 ? runs : runs.stream().filter(run -> solves(run, game)).toList();
    if (ofGame.size() == 1) {
      return ofGame.get(0);
    }
    List<RunFolder> candidates = ofGame.isEmpty() ? runs : ofGame;
    throw new BadInputException(
        "%s holds %s strategies%s. Give the folder of one, such as:\n  %s"
            .formatted(
                folder,
                candidates.size(),
                ofGame.isEmpty() ? ", and none is known to be of this game" : " of this game",
                candidates.stream()
                    .limit(MOST_SHOWN)
                    .map(run -> run.path().toString())
                    .collect(Collectors.joining("\n  "))));
  }

  /**
   * Reads a run's strategy from its checkpoint, for the game that its spec has been compiled to. A
   * full disk or a kill may have left a checkpoint of another round than the record, which gets a
   * warning.
   */
  public static StrategyProfile restore(
      RunFolder folder, RunSpec spec, GameForm game, Consumer<String> warnings) {
    CheckpointFile checkpoint = folder.checkpoint();
    String fingerprint = checkpoint.header().fingerprint();
    if (!fingerprint.startsWith(game.fingerprint())) {
      throw checkpoint.foreign();
    }
    try (Run run = new Engine().start(spec, game, 1)) {
      checkpoint.restore(run, fingerprint);
      folder
          .load()
          .filter(record -> !record.curve().isEmpty() && record.last().round() != run.round())
          .ifPresent(
              record ->
                  warnings.accept(
                      "warning: this is the strategy of round %s, and the run's figures are of round %s. Solve with --resume to bring them together."
                          .formatted(run.round(), record.last().round())));
      return run.profile();
    }
  }

  /** The runs that have a strategy, in a run's folder or a result folder. */
  public static List<RunFolder> runsIn(Path folder) {
    return hasStrategy(new RunFolder(folder))
        ? List.of(new RunFolder(folder))
        : ResultFolder.runsIn(folder).stream().filter(StoredStrategy::hasStrategy).toList();
  }

  private static boolean hasStrategy(RunFolder run) {
    return run.strategy().isPresent() || run.prefersCheckpoint();
  }

  private static List<RunFolder> runsWithStrategy(Path folder) {
    List<RunFolder> runs = runsIn(folder);
    if (runs.isEmpty()) {
      throw new BadInputException(
          "%s holds no %s. A run writes it when it is done, unless its suite has 'strategies: false'."
              .formatted(folder, StrategyWriter.PLAIN));
    }
    return runs;
  }

  private static boolean solves(RunFolder run, Configured<Game> game) {
    try {
      return run.load()
          .filter(record -> isSame(Spec.parse(String.valueOf(record.settings().get("game"))), game))
          .isPresent();
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage() + ". Give --strategy the strategy file itself.", e);
    }
  }

  /** A spec that an earlier version stored lacks the parameters that the game has gained since. */
  private static boolean isSame(Spec stored, Configured<Game> game) {
    Map<String, String> arguments = game.fullSpec().arguments();
    return stored.name().equals(game.installed().name())
        && arguments.entrySet().containsAll(stored.arguments().entrySet())
        && game.plugin().parameters().stream()
            .allMatch(
                parameter ->
                    stored.arguments().containsKey(parameter.name()) || game.hasDefault(parameter));
  }
}
