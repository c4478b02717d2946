package org.lazycfr.internal.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.ranges.RangeTree;

/** One board, with what a pass needs there. */
final class Sheet {
  // By player.
  final HandClasses[] classes = new HandClasses[2];
  final ClassCells[] cells = new ClassCells[2];

  /**
   * The first state of each line of play on this board. On a later board, entry n follows deal n of
   * the earlier.
   */
  final List<Step> entries = new ArrayList<>();

  /** The boards after a deal. */
  final List<Sheet> next = new ArrayList<>();

  /** The probability of being dealt, with those of the cards that are like this board's last. */
  final float chance;

  /** Which of the {@link Slabs} hold the board's numbers. */
  int slab;

  Sheet(RangeTree game, Node first, float chance, @Nullable Sheet before) {
    this.chance = chance;
    boolean isShared = first.hands(0).equals(first.hands(1));
    Arrays.setAll(
        classes,
        player ->
            player == 1 && isShared
                ? classes[0]
                : new HandClasses(
                    game, first, player, before == null ? null : before.classes[player]));
    Arrays.setAll(
        cells,
        player ->
            player == 1 && isShared
                ? cells[0]
                : new ClassCells(game.cells(first, player), classes[player], classes[1 - player]));
  }

  /** The length of the player's rows: its classes, and what fills the last vector. */
  int length(int player) {
    return Kernels.padded(classes[player].count());
  }
}
