package org.lazycfr.internal.sampling;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.HistoryTree;

/** Draws moves from the run's one stream of random numbers, and counts the histories visited. */
final class Sampler {
  private final HistoryTree tree;
  private final SampledPlayer[] players;
  private final SplitMix64 random;
  private long nodesTouched;

  Sampler(HistoryTree tree, SampledPlayer[] players, long seed) {
    this.tree = tree;
    this.players = players;
    this.random = new SplitMix64(seed);
  }

  long nodesTouched() {
    return nodesTouched;
  }

  /**
   * Lets chance and the opponent move, from the given history to the player's next turn or a leaf.
   * The opponent's average is credited here, because its infosets are met as often as it plays
   * them.
   */
  int playOthers(int from, int player, double averagingWeight) {
    int history = from;
    nodesTouched++;
    for (int actor = tree.actor(history);
        actor != player && actor != HistoryTree.TERMINAL;
        actor = tree.actor(history)) {
      if (actor != HistoryTree.CHANCE) {
        players[actor].creditAverage(tree.infoset(history), averagingWeight);
      }
      history = tree.firstChild(history) + draw(history, 0);
      nodesTouched++;
    }
    return history;
  }

  /** A move by its {@link #probability}. */
  int draw(int history, double exploration) {
    double left = random.nextDouble();
    int drawn = 0;
    // If rounding leaves something over, the last possible move takes it.
    for (int move = 0; move < tree.moves(history) && left >= 0; move++) {
      double probability = probability(history, move, exploration);
      drawn = probability > 0 ? move : drawn;
      left -= probability;
    }
    return drawn;
  }

  /** A move's probability when a share of play is uniform. */
  double probability(int history, int move, double exploration) {
    int actor = tree.actor(history);
    double plain =
        actor == HistoryTree.CHANCE
            ? tree.probability(history, move)
            : players[actor].probability(tree.infoset(history), move);
    return exploration == 0 ? plain : exploration / tree.moves(history) + (1 - exploration) * plain;
  }

  void transfer(Checkpoint checkpoint) {
    nodesTouched = checkpoint.transfer(nodesTouched);
    // The generator's own word comes first, little-endian. The rest caches draws that we never
    // make.
    byte[] state = ((RandomProviderDefaultState) random.saveState()).getState();
    ByteBuffer words = ByteBuffer.wrap(state).order(ByteOrder.LITTLE_ENDIAN);
    words.putLong(0, checkpoint.transfer(words.getLong(0)));
    random.restoreState(new RandomProviderDefaultState(state));
  }
}
