package org.lazycfr.internal.lazy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.State;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.InfosetLabels;
import org.lazycfr.internal.plugin.AveragingShorthand;
import org.lazycfr.internal.run.SolverSetup;

/**
 * Lazy update by its definition. Every pass walks the whole tree and adds up rewards, masses and
 * averages at once. Only the updates wait.
 */
final class Oracle {
  /** A history. */
  static final class Node {
    State state;
    Node parent;
    OracleInfoset infoset;
    final List<Node> children = new ArrayList<>();
  }

  private final Map<List<Integer>, OracleInfoset> infosets = new HashMap<>();
  private final List<List<OracleInfoset>> roots = List.of(new ArrayList<>(), new ArrayList<>());
  private final InfosetLabels[] labels;
  private final Node root;
  private final SolverSetup setup;
  private final RegretMinimizer.Rule minimizer;
  private final SegmentationPolicy.Rule policy;
  final OracleProfile profile = new OracleProfile();
  long nodesTouched;
  long infosetUpdates;

  Oracle(FlatGame game, SolverSetup setup) {
    this.setup = setup;
    minimizer = setup.minimizer().plugin().create(setup.minimizer());
    policy = setup.segmentation().plugin().create(setup.segmentation());
    labels = new InfosetLabels[] {new InfosetLabels(game, 0), new InfosetLabels(game, 1)};
    root = build(game.root(), null, 1, roots, new int[2]);
  }

  void play(long round) {
    infosets.values().forEach(infoset -> infoset.round = round);
    if (setup.updates() == Updates.ALTERNATING) {
      pass(round, List.of(0));
      pass(round, List.of(1));
    } else {
      pass(round, List.of(0, 1));
    }
  }

  Collection<OracleInfoset> infosets() {
    return infosets.values();
  }

  double average(int player, int index, int action) {
    double[] average = infosets.get(List.of(player, index)).average;
    double total = Arrays.stream(average).sum();
    return total > 0 ? average[action] / total : 1.0 / average.length;
  }

  private Node build(
      State state, Node parent, double chance, List<List<OracleInfoset>> siblings, int[] depths) {
    Node node = new Node();
    node.state = state;
    node.parent = parent;
    int player = state.player();
    if (state.kind() == State.Kind.DECISION) {
      int index = labels[player].find(state.infoset()).orElseThrow().infoset();
      node.infoset =
          infosets.computeIfAbsent(
              List.of(player, index), key -> new OracleInfoset(player, index, state.moves()));
      if (node.infoset.histories.isEmpty()) {
        siblings.get(player).add(node.infoset);
      }
      node.infoset.histories.add(node);
      node.infoset.chanceMass += chance;
      node.infoset.depth = depths[player];
    }
    for (int move = 0; move < state.moves(); move++) {
      List<List<OracleInfoset>> below = new ArrayList<>(siblings);
      int[] deeper = depths.clone();
      if (node.infoset != null) {
        below.set(player, node.infoset.children.get(move));
        deeper[player]++;
      }
      double probability = node.infoset == null ? state.probability(move) : 1;
      node.children.add(build(state.next(move), node, chance * probability, below, deeper));
    }
    return node;
  }

  private void pass(long round, List<Integer> players) {
    for (int player : players) {
      collect(root, player, 1);
      roots
          .get(player)
          .forEach(
              infoset ->
                  credit(
                      infoset,
                      1,
                      Math.pow(
                          round, AveragingShorthand.exponent(setup.averaging()).orElseThrow())));
    }
    List<OracleInfoset> selected = new ArrayList<>();
    Set<Node> flushed = new HashSet<>();
    for (int player : players) {
      roots.get(player).forEach(infoset -> consider(infoset, true, selected, flushed));
    }
    selected.forEach(infoset -> infoset.update(minimizer));
    infosetUpdates += selected.size();
    selected.forEach(
        infoset ->
            profile.add(
                "nodes_updating",
                infoset.depth,
                (long) infoset.histories.size() * infoset.strategy.length));
    nodesTouched += flushed.stream().mapToInt(node -> node.children.size()).sum();
  }

  /** Returns the player's value, and adds up its rewards and masses on the way. */
  private double collect(Node node, int player, double othersReach) {
    boolean own = node.infoset != null && node.infoset.player == player;
    double value = player == 0 ? node.state.payoff() : -node.state.payoff();
    for (int move = 0; move < node.children.size(); move++) {
      double probability =
          node.infoset == null ? node.state.probability(move) : node.infoset.strategy[move];
      double below =
          collect(node.children.get(move), player, own ? othersReach : othersReach * probability);
      value += probability * below;
      if (own) {
        node.infoset.rewards[move] += othersReach * below;
        node.infoset.allAdvantages[move] += othersReach * below;
      }
    }
    if (own) {
      node.infoset.mass += othersReach;
      node.infoset.allMass += othersReach;
      for (int move = 0; move < node.children.size(); move++) {
        node.infoset.allAdvantages[move] -= othersReach * value;
      }
    }
    return value;
  }

  private void credit(OracleInfoset infoset, double ownReach, double weight) {
    infoset.ownReach = ownReach;
    for (int action = 0; action < infoset.strategy.length; action++) {
      double reach = ownReach * infoset.strategy[action];
      infoset.average[action] += weight * reach;
      infoset.children.get(action).forEach(child -> credit(child, reach, weight));
    }
  }

  private void consider(
      OracleInfoset infoset, boolean isRoot, List<OracleInfoset> selected, Set<Node> flushed) {
    for (Node history : infoset.histories) {
      Stream.iterate(history.parent, Objects::nonNull, node -> node.parent).forEach(flushed::add);
    }
    if (isRoot || profile.answer("due", infoset.depth, policy.due(infoset.forPolicy))) {
      selected.add(infoset);
      flushed.addAll(infoset.histories);
      for (int action = 0; action < infoset.strategy.length; action++) {
        if (!infoset.children.get(action).isEmpty()
            && profile.answer("open", infoset.depth, policy.open(infoset.forPolicy, action))) {
          infoset.children.get(action).forEach(child -> consider(child, false, selected, flushed));
        }
      }
    }
  }
}
