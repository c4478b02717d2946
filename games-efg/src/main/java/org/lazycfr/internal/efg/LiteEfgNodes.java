package org.lazycfr.internal.efg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.efg.Lexer.Token;

/** The nodes of a .game file, which find their children and their infosets by name. */
final class LiteEfgNodes {
  private static final int NONE = -1;
  private static final InfosetMoves NO_MOVES = InfosetMoves.ofPlayer(List.of());

  private static final class Node {
    final Token name;
    final int actor;
    final InfosetMoves moves;
    final double payoff;
    final List<Node> children = new ArrayList<>(0);
    boolean hasParent;
    int infoset = NONE;
    int place = NONE;

    Node(Token name, int actor, InfosetMoves moves, double payoff) {
      this.name = name;
      this.actor = actor;
      this.moves = moves;
      this.payoff = payoff;
    }

    int actions() {
      return moves.labels().size();
    }
  }

  private final Lexer lexer;

  /** LiteEFG's files of OpenSpiel games list a node's children in place of its actions. */
  private final boolean actionsAreNames;

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<InfosetMoves, InfosetMoves> shared = new HashMap<>();
  private final FileInfosets infosets = new FileInfosets();
  private final int[] infosetCounts = new int[3];

  LiteEfgNodes(Lexer lexer, boolean actionsAreNames) {
    this.lexer = lexer;
    this.actionsAreNames = actionsAreNames;
  }

  void addLeaf(Token name, double payoff) {
    add(new Node(name, NONE, NO_MOVES, payoff));
  }

  void addInner(Token name, int actor, InfosetMoves moves) {
    add(new Node(name, actor, shared.computeIfAbsent(moves, Function.identity()), 0));
  }

  /** Actions go by position, and take their labels from the first node. */
  void addInfoset(String name, List<Token> members) {
    Node first = decision(members.get(0));
    int infoset = newInfoset(name, first);
    for (Token member : members) {
      Node node = decision(member);
      if (node.actor != first.actor || node.actions() != first.actions()) {
        throw error(member, "differs from the infoset's first in its player or number of actions");
      }
      if (node.infoset != NONE && node.infoset != infoset) {
        throw error(member, "is in a second infoset");
      }
      ownLabels(node).warnIfReordered(ownLabels(first), lexer, member);
      node.infoset = infoset;
    }
  }

  /** Joins the nodes into a tree. One that no infoset lists is alone in one of its own name. */
  FileTree link() {
    nodes.values().forEach(this::findChildren);
    FileTree tree = new FileTree(infosets);
    Deque<Node> waiting = new ArrayDeque<>();
    nodes.values().stream().filter(node -> !node.hasParent).limit(1).forEach(waiting::add);
    waiting.forEach(root -> root.place = 0);
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      if (node.children.isEmpty()) {
        tree.setLeaf(node.place, node.payoff);
        continue;
      }
      int infoset = node.infoset == NONE ? newInfoset(node.name.text(), node) : node.infoset;
      int place = tree.setInner(node.place, infoset);
      for (Node child : node.children) {
        child.place = place++;
        waiting.add(child);
      }
    }
    for (Node node : nodes.values()) {
      if (node.place == NONE) {
        throw error(node.name, "is not connected to the root: no action leads there");
      }
    }
    return tree;
  }

  private void add(Node node) {
    Node earlier = nodes.putIfAbsent(node.name.text(), node);
    if (earlier != null) {
      throw error(node.name, "was already given on line " + earlier.name.line());
    }
  }

  private Node decision(Token name) {
    Node node = nodes.get(name.text());
    if (node == null) {
      throw error(name, "must be given before its infoset");
    }
    if (node.actor == NONE || node.actor == HistoryTree.CHANCE) {
      throw error(name, "is not a player's, so it cannot be in an infoset");
    }
    return node;
  }

  private void findChildren(Node node) {
    String name = node.name.text();
    String prefix =
        (name.endsWith("/") ? name : name + "/")
            + (node.actor == HistoryTree.CHANCE ? "C:" : "P" + (node.actor + 1) + ":");
    for (String action : node.moves.labels()) {
      String childName = actionsAreNames ? action : prefix + action;
      Node child = nodes.get(childName);
      if (child == null) {
        throw error(node.name, "leads to '" + childName + "', but the file has no such node");
      }
      if (child.hasParent) {
        throw error(child.name, "is reached by a second action, on line " + node.name.line());
      }
      child.hasParent = true;
      node.children.add(child);
    }
  }

  private int newInfoset(String name, Node node) {
    return infosets.add(node.actor, ++infosetCounts[node.actor], name, ownLabels(node));
  }

  private InfosetMoves ownLabels(Node node) {
    return actionsAreNames
        ? new InfosetMoves(
            node.moves.labels().stream().map(LiteEfgNodes::lastStep).toList(),
            node.moves.probabilities())
        : node.moves;
  }

  /** OpenSpiel names a state by its actions, as in 0/2/1/. */
  private static String lastStep(String name) {
    int end = name.endsWith("/") ? name.length() - 1 : name.length();
    return name.substring(name.lastIndexOf('/', end - 1) + 1, end);
  }

  private BadInputException error(Token name, String problem) {
    return lexer.error(name, "node " + name.describe() + " " + problem);
  }
}
