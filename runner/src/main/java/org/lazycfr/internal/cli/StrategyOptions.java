package org.lazycfr.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.match.Match;
import org.lazycfr.internal.match.MatchRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The arguments that name a game and stored strategies of it: a result folder alone, or a game with
 * one or two.
 */
final class StrategyOptions {

  @Parameters(
      paramLabel = "GAME",
      description =
          RootCommand.GAME_HELP
              + " Or a result folder, which supplies its game and, without --strategy, its strategy.")
  String argument = "";

  @Option(
      names = "--strategy",
      paramLabel = "PATH",
      description =
          "A result folder, a CSV file with the columns player, infoset, action and probability, or the word uniform. Of two, the first is player 0.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--rest-uniform",
      description =
          "Take all that a file has no rows for as uniform play, however much of the game that is.")
  boolean restIsUniform;

  @Mixin LockOption lock = new LockOption();

  /** Reads the strategies. See {@link MatchRequest#read}. */
  Match read(RootCommand root, MatchRequest.From from) {
    if (paths.size() > 2) {
      throw new BadInputException(
          "--strategy may be given once, or twice for cross-play, but not "
              + paths.size()
              + " times");
    }
    return new MatchRequest(
            root.context(),
            root.installation().catalog(),
            argument,
            paths,
            lock.locks(),
            restIsUniform)
        .read(from);
  }
}
