package org.lazycfr.internal.cli;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Weights;
import org.lazycfr.internal.given.Locks;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.RunRecord;

/**
 * A game, with the strategy that plays each seat.
 *
 * @param entrants one for both seats, or one for each
 * @param run the record of the run whose own result this is, if it is one
 */
record Match(
    String spec,
    Configured<Game> chosen,
    Locks locks,
    GameForm game,
    List<Entrant> entrants,
    Optional<RunRecord> run) {
  /**
   * A stored strategy.
   *
   * @param missing by player, the infosets that it leaves out
   */
  record Entrant(Path file, Weights weights, List<Integer> missing) {}

  Match solvedIn(Optional<RunRecord> record) {
    return new Match(spec, chosen, locks, game, entrants, record);
  }

  boolean isCrossPlay() {
    return entrants.size() > 1;
  }

  Entrant seat(int player) {
    return entrants.get(isCrossPlay() ? player : 0);
  }

  Weights weights() {
    return isCrossPlay()
        ? (player, weights) -> seat(player).weights().write(player, weights)
        : seat(0).weights();
  }

  int missingInfosets() {
    return seat(0).missing().get(0) + seat(1).missing().get(1);
  }

  /** Whether the seat's strategy has any of its infosets, or needs none. */
  boolean fills(int player) {
    return game.infosetCount(player) == 0
        || seat(player).missing().get(player) < game.infosetCount(player);
  }

  /** The player whose strategy alone is given. */
  OptionalInt onlyPlayer() {
    return IntStream.of(0, 1)
        .filter(player -> game.infosetCount(player) > 0 && fills(player) && !fills(1 - player))
        .findFirst();
  }

  /** The other seating, if both strategies have both seats. */
  Optional<Match> swapped() {
    return Optional.of(new Match(spec, chosen, locks, game, Lists.reverse(entrants), run))
        .filter(other -> isCrossPlay() && other.fills(0) && other.fills(1));
  }
}
