package org.lazycfr.internal.growing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lazycfr.api.HistoryTree;

/**
 * Plays seeded games between two strategies. Many games go side by side, a move at a time, so that
 * a strategy is asked about many infosets at once.
 */
final class SampledGames {
  /** The first games go in small groups, since a slow strategy may have time for no more. */
  private static final int FIRST_GROUP = 2;

  private static final int LARGEST_GROUP = 1024;

  private static final int GAMES_FOR_SIZE = 256;

  private final List<? extends WalkStrategy> strategies;
  private final Walk walk;
  private final int root;
  private final SplittableRandom random;

  SampledGames(List<? extends WalkStrategy> strategies, Walk walk, int root, long seed) {
    this.strategies = strategies;
    this.walk = walk;
    this.root = root;
    random = new SplittableRandom(seed);
  }

  /**
   * Plays one group of games, and more while there is time, up to about the given number. The
   * listener gets player 0's payoffs in each group, by the game's place in it.
   *
   * @return the number of games
   */
  long play(long games, BooleanSupplier hasTime, Consumer<double[]> listener) {
    long played = 0;
    do {
      int size = (int) Math.min(LARGEST_GROUP, Math.max(FIRST_GROUP, played));
      int mark = walk.writer.mark();
      WeightedNodes ends = playGroup(size, false);
      listener.accept(Arrays.stream(ends.nodes, 0, size).mapToDouble(walk::payoff).toArray());
      walk.writer.release(mark);
      played += size;
    } while (played < games && hasTime.getAsBoolean());
    return played;
  }

  /** Knuth's estimate of the leaves that the strategies can lead to, however seldom. */
  double estimateLeaves() {
    return Arrays.stream(playGroup(GAMES_FOR_SIZE, true).reach, 0, GAMES_FOR_SIZE)
        .average()
        .orElseThrow();
  }

  /**
   * Each game's leaf, weighted by the product of the numbers of moves that it could have taken.
   *
   * @param isEven whether all moves that are played at all are taken equally often
   */
  private WeightedNodes playGroup(int size, boolean isEven) {
    WeightedNodes games = new WeightedNodes();
    for (int game = 0; game < size; game++) {
      games.add(root, 1);
    }
    for (int depth = 1, going = size; going > 0; depth++) {
      going = 0;
      for (int game = 0; game < size; game++) {
        int node = games.nodes[game];
        int actor = walk.cache.actor(node);
        if (actor != HistoryTree.TERMINAL) {
          MoveDistribution moves =
              actor == HistoryTree.CHANCE
                  ? walk.cache.chanceAt(node)
                  : strategies.get(actor).at(games, game, size, walk);
          int[] played = moves.actions();
          int move = isEven ? played[random.nextInt(played.length)] : moves.draw(random);
          games.nodes[game] = walk.child(node, move, depth);
          games.reach[game] *= played.length;
          going++;
        }
      }
    }
    return games;
  }
}
