package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.HistoryTree;

/**
 * One player's view of a walk: it moves, and chance and the opponent's strategy take it on to a
 * {@link Frontier}.
 */
final class FrontierStack {
  private final int player;
  private final WalkStrategy opponent;
  private final Walk walk;
  private final HistoryQueue queue = new HistoryQueue();

  /** Those that have been entered and not left, and then spare ones. */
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
      queue.fetch(cache, next);
      for (int end = queue.size; next < end; next++) {
        int node = queue.nodes[next];
        int actor = queue.actors[next];
        double reach = queue.reach[next];
        if (actor == HistoryTree.TERMINAL) {
          frontier.earned += (player == 0 ? reach : -reach) * walk.payoff(node);
        } else if (actor == player) {
          frontier.beliefOf(cache.infoset(node)).add(node, reach);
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
}
