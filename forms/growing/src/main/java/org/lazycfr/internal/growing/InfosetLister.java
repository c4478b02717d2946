package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * Lists the infosets that a player's own strategy can lead to, whatever chance and the opponent do.
 */
final class InfosetLister {
  /** An infoset, with what the player does there. */
  record Listed(LabelledInfoset infoset, MoveDistribution distribution) {}

  private final int player;
  private final WalkStrategy own;
  private final Walk walk;
  private final Map<String, Listed> listed = new LinkedHashMap<>();
  private final IntSet seen = new IntOpenHashSet();
  private final Map<List<String>, List<String>> sharedLabels = new HashMap<>();
  private long nodesLeft;

  private InfosetLister(int player, WalkStrategy own, Walk walk, long mostNodes) {
    this.player = player;
    this.own = own;
    this.walk = walk;
    nodesLeft = mostNodes;
  }

  /**
   * The infosets by key, in the order in which the game first reaches them, or nothing if the walk
   * needs more nodes.
   */
  static Optional<Map<String, Listed>> list(
      int player, WalkStrategy own, WalkPool pool, long mostNodes) {
    int root = pool.freshRoot();
    return pool.run(
        walk -> {
          InfosetLister lister = new InfosetLister(player, own, walk, mostNodes);
          lister.visit(root, 0);
          return lister.nodesLeft < 0 ? Optional.empty() : Optional.of(lister.listed);
        });
  }

  private void visit(int node, int depth) {
    int actor = walk.cache.actor(node);
    if (actor == player) {
      MoveDistribution distribution = own.at(node, walk);
      add(node, distribution);
      for (int action : distribution.actions()) {
        visitChild(node, action, depth + 1);
      }
    } else if (actor != HistoryTree.TERMINAL) {
      for (int move = 0; move < walk.cache.moves(node); move++) {
        visitChild(node, move, depth + 1);
      }
    }
  }

  private void visitChild(int node, int move, int depth) {
    if (--nodesLeft < 0) {
      return;
    }
    int mark = walk.writer.mark();
    visit(walk.child(node, move, depth), depth);
    walk.writer.release(mark);
  }

  private void add(int decision, MoveDistribution distribution) {
    int number = walk.cache.infoset(decision);
    if (number < 0 || seen.add(number)) {
      State state = walk.writer.stateOf(decision);
      listed.computeIfAbsent(
          state.infoset(),
          key ->
              new Listed(
                  new LabelledInfoset(
                      player,
                      -1,
                      key,
                      sharedLabels.computeIfAbsent(
                          LabelledInfoset.actionsOf(state), labels -> labels)),
                  distribution));
    }
  }
}
