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
  /**
   * A belief's histories are followed in groups, so that a hopeless action is left before most have
   * moved.
   */
  private static final int HISTORIES_AT_ONCE = 256;

  private final int player;
  private final WalkStrategy opponent;
  private final Walk walk;
  private final double ceiling;
  private final WeightedNodes queue = new WeightedNodes();

  /** Who moves at each history of the queue. */
  private int[] actors = {};

  /** The frontiers that have been entered and not left, and then spare ones. */
  private final List<Frontier> stack = new ArrayList<>();

  private int entered;

  /** The ceiling is the player's greatest payoff, or infinite. */
  FrontierStack(int player, WalkStrategy opponent, Walk walk, double ceiling) {
    this.ceiling = ceiling;
    this.player = player;
    this.opponent = opponent;
    this.walk = walk;
  }

  Walk walk() {
    return walk;
  }

  /** The frontier before the player's first move, which is never left. */
  Frontier first(int root) {
    Frontier frontier = push(0);
    arrive(frontier, root, 1);
    follow(frontier, 0, Double.POSITIVE_INFINITY);
    frontier.addUpLaterMasses();
    return frontier;
  }

  /** The frontier after an action, until {@link #leave}. */
  Frontier enter(Belief belief, int action) {
    return enter(belief, action, Double.POSITIVE_INFINITY);
  }

  /** It leaves the frontier unfinished as soon as the leaves have lost more than the slack. */
  Frontier enter(Belief belief, int action, double slack) {
    Frontier frontier = push(belief.depth + 1);
    for (int next = 0; next < belief.size && !(frontier.lost > slack); ) {
      for (int end = Math.min(belief.size, next + HISTORIES_AT_ONCE); next < end; next++) {
        arrive(
            frontier, walk.child(belief.nodes[next], action, belief.depth + 1), belief.reach[next]);
      }
      follow(frontier, belief.depth + 1, slack);
    }
    frontier.addUpLaterMasses();
    return frontier;
  }

  void leave() {
    Frontier left = stack.get(--entered);
    for (Belief belief : left.all()) {
      for (int i = 0; i < belief.size; i++) {
        walk.cache.forgetState(belief.nodes[i]);
      }
    }
    walk.writer.release(left.mark);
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
  private void follow(Frontier frontier, int firstDepth, double slack) {
    HistoryCache cache = walk.cache;
    for (int next = 0, depth = firstDepth + 1;
        next < queue.size && !(frontier.lost > slack);
        depth++) {
      readActors(next);
      for (int end = queue.size; next < end && !(frontier.lost > slack); next++) {
        int node = queue.nodes[next];
        int actor = actors[next];
        double reach = queue.reach[next];
        if (actor == HistoryTree.TERMINAL) {
          end(frontier, node, reach);
        } else if (actor == player) {
          int infoset = cache.infoset(node);
          (infoset < 0
                  ? frontier.beliefOf(walk.writer.stateOf(node).infoset())
                  : frontier.beliefOf(infoset))
              .addHistory(node, reach);
        } else {
          MoveDistribution distribution =
              actor == HistoryTree.CHANCE
                  ? cache.chanceAt(node)
                  : opponent.at(queue, next, end, walk);
          for (int i = 0; i < distribution.actions().length; i++) {
            double reachAfter = reach * distribution.probabilities()[i];
            if (reachAfter > 0) {
              arrive(frontier, walk.child(node, distribution.actions()[i], depth), reachAfter);
            }
          }
          cache.forgetState(node);
        }
      }
    }
    queue.size = 0;
  }

  /** A leaf without a record is counted at once, so that a hopeless frontier is soon left. */
  private void arrive(Frontier frontier, int node, double reach) {
    if (node < 0) {
      end(frontier, node, reach);
    } else {
      queue.add(node, reach);
    }
  }

  private void end(Frontier frontier, int leaf, double reach) {
    double payoff = player == 0 ? walk.payoff(leaf) : -walk.payoff(leaf);
    frontier.earned += reach * payoff;
    frontier.lost += reach * (ceiling - payoff);
  }

  /** Records lie all over memory, and in so plain a loop the processor waits for many at once. */
  private void readActors(int from) {
    actors = IntArrays.grow(actors, queue.size);
    for (int i = from; i < queue.size; i++) {
      actors[i] = walk.cache.actor(queue.nodes[i]);
    }
  }
}
