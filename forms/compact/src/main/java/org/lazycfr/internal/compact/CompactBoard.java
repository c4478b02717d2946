package org.lazycfr.internal.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.ranges.RangeTree;

/** One board, with its classes of hands and all the lines of play on it. */
final class CompactBoard {
  // By player.
  final HandClasses[] classes = new HandClasses[2];
  final ClassSumPlan[] sumPlans = new ClassSumPlan[2];

  /**
   * The first state of each line of play on this board. On a later board, entry n follows deal n of
   * the earlier.
   */
  final List<CompactState> entries = new ArrayList<>();

  /** The boards after a deal. */
  final List<CompactBoard> next = new ArrayList<>();

  /** The probability that the latest deal brings this board, or one that is like it. */
  final float chance;

  /** Which of a player's arrays in {@link SequenceFloats} holds this board's numbers. */
  int chunk;

  /** By player, where they end in that array. */
  final int[] ends = new int[2];

  CompactBoard(RangeTree game, Node first, float chance, @Nullable CompactBoard before) {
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
        sumPlans,
        player ->
            player == 1 && isShared
                ? sumPlans[0]
                : new ClassSumPlan(
                    game.sumPlan(first, player), classes[player], classes[1 - player]));
  }

  /** The length of the player's rows: its classes, and what fills the last vector. */
  int length(int player) {
    return Kernels.padded(classes[player].count());
  }
}
