package org.lazycfr.internal.efg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.efg.Lexer.Token;

/** Reads an .efg file in one pass, with its own stack instead of recursion. */
final class EfgParser {
  static final int MAX_DEPTH = 20_000;
  static final int MAX_NODES = 1_000_000_000;

  /**
   * Sums of payoffs may differ by this share of the payoffs' size, for the rounding of decimals.
   */
  private static final double SUM_TOLERANCE = 1e-9;

  /** The payoffs on a path so far, and the size of the numbers that went into them. */
  private record Totals(double first, double second, double size) {
    Totals plus(double moreFirst, double moreSecond) {
      return new Totals(
          first + moreFirst,
          second + moreSecond,
          size + Math.abs(moreFirst) + Math.abs(moreSecond));
    }

    double sum() {
      return first + second;
    }

    @Override
    public String toString() {
      return "(" + first + ", " + second + ")";
    }
  }

  /** An inner node whose children are still being read. */
  private static final class Open {
    final int end;
    final Totals totals;
    int next;

    Open(int first, int children, Totals totals) {
      this.next = first;
      this.end = first + children;
      this.totals = totals;
    }
  }

  private record Leaf(Totals totals, int line) {}

  private final Lexer lexer;
  private final EfgNumbers numbers;
  private final Outcomes outcomes;
  private final Infosets infosets = new Infosets();
  private final EfgTree tree = new EfgTree(infosets);
  private final Deque<Open> path = new ArrayDeque<>();

  /** The leaf whose sum is known most precisely: the one with the smallest numbers. */
  private @Nullable Leaf reference;

  EfgParser(Lexer lexer) {
    this.lexer = lexer;
    numbers = new EfgNumbers(lexer);
    outcomes = new Outcomes(lexer, numbers);
  }

  EfgTree parse() {
    readHeader();
    readNode(0, new Totals(0, 0, 0));
    while (!path.isEmpty()) {
      Open parent = path.element();
      if (parent.next == parent.end) {
        path.pop();
      } else {
        readNode(parent.next++, parent.totals);
      }
    }
    lexer.take(Lexer.Type.END, "the end of the file, since the tree is complete");
    return tree;
  }

  private void readHeader() {
    takeWord("'EFG', which starts a Gambit file", "EFG");
    takeWord("the format's version, 2", "2");
    takeWord("'R' or 'D'", "R", "D");
    lexer.take(Lexer.Type.STRING, "the title in quotes");
    Token start = lexer.take(Lexer.Type.OPEN, "'{' before the players");
    List<String> shown = new ArrayList<>();
    long players = 0;
    for (; !lexer.at(Lexer.Type.CLOSE); players++) {
      String name = lexer.take(Lexer.Type.STRING, "a player's name in quotes or '}'").text();
      if (players < 6) {
        shown.add('"' + name + '"');
      }
    }
    if (players != 2) {
      throw lexer.error(
          start,
          "lazycfr solves games of two players, but this one has "
              + players
              + ": "
              + String.join(" ", shown));
    }
    lexer.take(Lexer.Type.CLOSE, "'}'");
    lexer.optionalString();
  }

  private void readNode(int node, Totals above) {
    Token start = takeWord("a node ('c', 'p' or 't')", "c", "p", "t");
    lexer.take(Lexer.Type.STRING, "the node's name in quotes");
    if (start.text().equalsIgnoreCase("t")) {
      Totals totals = addOutcome(above);
      checkSum(totals, start);
      tree.setLeaf(node, totals.first());
      return;
    }
    int actor = start.text().equalsIgnoreCase("c") ? HistoryTree.CHANCE : readPlayer();
    int infoset = infosets.read(lexer, numbers, actor);
    if (path.size() == MAX_DEPTH) {
      throw lexer.error(start, "the tree is deeper than the limit of " + MAX_DEPTH + " moves");
    }
    if (tree.size() > MAX_NODES - infosets.actions(infoset)) {
      throw lexer.error(start, "the tree has more than the limit of " + MAX_NODES + " nodes");
    }
    path.push(new Open(tree.setInner(node, infoset), infosets.actions(infoset), addOutcome(above)));
  }

  private int readPlayer() {
    return Integer.parseInt(takeWord("the player, 1 or 2", "1", "2").text()) - 1;
  }

  private Totals addOutcome(Totals above) {
    int outcome = outcomes.read();
    return above.plus(outcomes.payoff(outcome, 0), outcomes.payoff(outcome, 1));
  }

  private void checkSum(Totals totals, Token leaf) {
    Leaf known = Objects.requireNonNullElse(reference, new Leaf(totals, leaf.line()));
    if (Math.abs(totals.sum() - known.totals().sum())
        > SUM_TOLERANCE * (totals.size() + known.totals().size())) {
      throw lexer.error(
          leaf,
          "the game is not constant-sum: the payoffs %s at this leaf add up to %s, but %s on line %s add up to %s"
              .formatted(totals, totals.sum(), known.totals(), known.line(), known.totals().sum()));
    }
    reference = totals.size() < known.totals().size() ? new Leaf(totals, leaf.line()) : known;
  }

  private Token takeWord(String expected, String... alternatives) {
    Token token = lexer.take(Lexer.Type.WORD, expected);
    for (String word : alternatives) {
      if (word.equalsIgnoreCase(token.text())) {
        return token;
      }
    }
    throw lexer.unexpected(token, expected);
  }
}
