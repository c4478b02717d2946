package org.lazycfr.internal.page;

import java.util.List;
import java.util.Optional;
import org.lazycfr.api.Board;
import org.lazycfr.api.Game;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.Limits;

/** What the page shows of a game that no form holds: its units, its pot and its boards. */
public final class GameDetails {
  private final Configured<Game> game;
  private final double unit;
  private final double bigBlind;
  private final Optional<PokerStakes> stakes;

  /** Reads the game's files now, since they may change during a run. */
  public GameDetails(Configured<Game> game) {
    this.game = game;
    unit = Limits.unitOf(game).orElse(0);
    bigBlind = Limits.bigBlindOf(game).orElse(0);
    stakes =
        game.plugin() instanceof RangeGame cards && unit + bigBlind > 0
            ? Optional.of(new PokerStakes(PluginFailure.guard(() -> cards.table(game))))
            : Optional.empty();
  }

  /** The unit of the payoffs, or 0. */
  double unit() {
    return unit;
  }

  /** The big blind, or 0. */
  double bigBlind() {
    return bigBlind;
  }

  /** In poker, what each player has in the pot. Otherwise it is empty. */
  List<Double> stakesAt(ShownPosition shown) {
    return stakes.map(poker -> poker.after(shown.labels(false))).orElse(List.of());
  }

  /** The board at a decision. A public state has none, since it is many infosets. */
  Optional<Board> boardAt(ShownPosition shown) {
    int player = shown.position().actor();
    return player < HistoryTree.CHANCE && shown.position().cards().isEmpty()
        ? PluginFailure.guard(() -> game.plugin().board(game, player, shown.labels(true)))
        : Optional.empty();
  }
}
