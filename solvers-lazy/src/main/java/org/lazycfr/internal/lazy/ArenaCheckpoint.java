package org.lazycfr.internal.lazy;

import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;

/**
 * Saves or restores an {@link Arena}: each infoset's record, and then each inner history's entry.
 * It saves no addresses and no values, so that a checkpoint does not depend on the layout.
 *
 * @param hasEarnings false for a checkpoint of version 4 or earlier, whose records have the rewards
 */
record ArenaCheckpoint(
    CompiledGame game, Arena arena, List<InfosetIndex> indices, boolean hasEarnings) {
  void transfer(Checkpoint checkpoint) {
    double[][] rewards = {transferRecords(0, checkpoint), transferRecords(1, checkpoint)};
    int[] entries = arena.parentsFirst(ArenaBuilder.innerHistories(game));
    for (int i = entries.length - 1; i >= 0; i--) {
      arena.transferEntry(entries[i], hasEarnings, checkpoint);
      if (checkpoint.restoring()) {
        arena.refreshValue(entries[i]);
      }
    }
    for (int player = 0; player < 2 && !hasEarnings; player++) {
      for (int infoset = 0; infoset < game.infosets(player).size(); infoset++) {
        convertToEarnings(player, infoset, rewards[player]);
      }
    }
  }

  /** Returns the rewards by sequence, if the checkpoint has them. */
  private double[] transferRecords(int player, Checkpoint checkpoint) {
    InfosetTree tree = game.infosets(player);
    double[] rewards = new double[hasEarnings ? 0 : tree.sequences()];
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int record = indices.get(player).record(infoset);
      arena.transferStart(record, checkpoint);
      if (!hasEarnings) {
        checkpoint.transfer(rewards, tree.firstSequence(infoset), tree.actions(infoset));
      }
      arena.transferEnd(record, checkpoint);
      if (arena.updates(record) > 0) {
        indices.get(player).markUpdated(infoset);
      }
    }
    return rewards;
  }

  /**
   * Only the sum of an action's earnings matters. So one child gets all of the action's reward that
   * the leaves do not account for.
   */
  private void convertToEarnings(int player, int infoset, double[] rewards) {
    InfosetIndex index = indices.get(player);
    InfosetTree tree = game.infosets(player);
    double[] earnings = new double[tree.actions(infoset)];
    int[] takers = new int[earnings.length];
    for (int i = index.entriesFrom(infoset); i < index.entriesFrom(infoset + 1); i++) {
      double mass = arena.passedMass(index.entry(i));
      int block = arena.block(index.entry(i));
      int child = arena.firstChildEntry(block);
      for (int action = 0; action < earnings.length && mass != 0; action++) {
        if (child < arena.endOf(block) && arena.moveTo(child, block) == action) {
          takers[action] = child;
          child += Arena.ENTRY_LENGTH;
        } else {
          earnings[action] -= mass * arena.childValue(block, action);
        }
      }
    }
    for (int action = 0; action < earnings.length; action++) {
      double reward = rewards[tree.firstSequence(infoset) + action];
      if (takers[action] != 0) {
        arena.setEarnings(takers[action], earnings[action] + (player == 0 ? reward : -reward));
      }
    }
  }
}
