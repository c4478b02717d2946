package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.HistoryTree;

/**
 * The {@link Frontier}s along one player's line of play. The player makes a move, and chance and
 * the opponent's strategy take the walk on to the next frontier.
 */
final class FrontierStack {
  private final int player;
  private final WalkStrategy opponent;
  private final Walk walk;
  private final WeightedNodes queue = new WeightedNodes();

  /** Who moves at each history of the queue. */
  private int[] actors = {};

  /** The frontiers that have been entered and not left, and then spare ones. */
  private final List<Frontier> stack = new ArrayList<>();

  private int entered;

  FrontierStack(int player, WalkStrategy opponent, Walk walk) {
    this.player = player;
    this.opponent = opponent;
    this.walk = walk;
  }

  int player() {
    return player;
  }

  Walk walk() {
    return walk;
  }

  /** The frontier before the player's first move, which is never left. */
  Frontier first(int root) {
    queue.add(root, 1);
    return follow(push(0), 0);
  }

  /** The frontier after an action, until {@link #leave}. */
  Frontier enter(Belief belief, int action) {
    Frontier frontier = push(belief.depth + 1);
    for (int i = 0; i < belief.size; i++) {
      queue.add(walk.child(belief.nodes[i], action, belief.depth + 1), belief.reach[i]);
    }
    return follow(frontier, belief.depth + 1);
  }

  void leave() {
    walk.writer.release(stack.get(--entered).mark);
  }

  private Frontier push(int depth) {
    if (entered == stack.size()) {
      stack.add(new Frontier());
    }
    Frontier frontier = stack.get(entered++);
    frontier.reset(depth, walk.writer.mark());
    return frontier;
  }

  /**
   * Follows the queue's histories a move at a time, until each has ended or is the player's again.
   */
  private Frontier follow(Frontier frontier, int firstDepth) {
    HistoryCache cache = walk.cache;
    for (int next = 0, depth = firstDepth + 1; next < queue.size; depth++) {
      readActors(next);
      for (int end = queue.size; next < end; next++) {
        int node = queue.nodes[next];
        int actor = actors[next];
        double reach = queue.reach[next];
        if (actor == HistoryTree.TERMINAL) {
          frontier.earned += (player == 0 ? reach : -reach) * walk.payoff(node);
        } else if (actor == player) {
          frontier.beliefOf(cache.infoset(node)).addHistory(node, reach);
        } else {
          MoveDistribution distribution =
              actor == HistoryTree.CHANCE ? cache.chanceAt(node) : opponent.at(node, walk);
          for (int i = 0; i < distribution.actions().length; i++) {
            double reachAfter = reach * distribution.probabilities()[i];
            if (reachAfter > 0) {
              queue.add(walk.child(node, distribution.actions()[i], depth), reachAfter);
            }
          }
        }
      }
    }
    queue.size = 0;
    frontier.addUpLaterMasses();
    return frontier;
  }

  /** Records lie all over memory, and in so plain a loop the processor waits for many at once. */
  private void readActors(int from) {
    actors = IntArrays.grow(actors, queue.size);
    for (int i = from; i < queue.size; i++) {
      actors[i] = walk.cache.actor(queue.nodes[i]);
    }
  }
}
