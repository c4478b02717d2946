package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.HistoryTree;

/**
 * One player's view of a walk: it moves, and chance and the opponent's strategy take it on to a
 * {@link Frontier}.
 */
final class Seat {
  private final int player;
  private final Mover opponent;
  private final Walk walk;
  private final Wave wave = new Wave();

  /** Those that have been entered and not left, and then spare ones. */
  private final List<Frontier> frontiers = new ArrayList<>();

  private int entered;

  Seat(int player, Mover opponent, Walk walk) {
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
    wave.add(root, 1);
    return follow(push(0), 0);
  }

  /** The frontier after an action, until {@link #leave}. */
  Frontier enter(Belief belief, int action) {
    Frontier frontier = push(belief.depth + 1);
    for (int i = 0; i < belief.size; i++) {
      wave.add(walk.child(belief.nodes[i], action, belief.depth + 1), belief.reach[i]);
    }
    return follow(frontier, belief.depth + 1);
  }

  void leave() {
    walk.surveyor.release(frontiers.get(--entered).mark);
  }

  private Frontier push(int depth) {
    if (entered == frontiers.size()) {
      frontiers.add(new Frontier());
    }
    Frontier frontier = frontiers.get(entered++);
    frontier.reset(depth, walk.surveyor.mark());
    return frontier;
  }

  /**
   * Follows the wave's histories a move at a time, until each has ended or is the player's again.
   */
  private Frontier follow(Frontier frontier, int firstDepth) {
    Atlas atlas = walk.atlas;
    for (int next = 0, depth = firstDepth + 1; next < wave.size; depth++) {
      wave.fetch(atlas, next);
      for (int end = wave.size; next < end; next++) {
        int node = wave.nodes[next];
        int actor = wave.actors[next];
        double reach = wave.reach[next];
        if (actor == HistoryTree.TERMINAL) {
          frontier.earned += (player == 0 ? reach : -reach) * walk.payoff(node);
        } else if (actor == player) {
          frontier.beliefOf(atlas.infoset(node)).add(node, reach);
        } else {
          Odds odds =
              actor == HistoryTree.CHANCE ? atlas.oddsOfChance(node) : opponent.at(node, walk);
          for (int i = 0; i < odds.actions().length; i++) {
            double reachAfter = reach * odds.probabilities()[i];
            if (reachAfter > 0) {
              wave.add(walk.child(node, odds.actions()[i], depth), reachAfter);
            }
          }
        }
      }
    }
    wave.size = 0;
    frontier.addUpLaterMasses();
    return frontier;
  }
}
