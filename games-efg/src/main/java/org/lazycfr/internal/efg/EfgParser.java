package org.lazycfr.internal.efg;

import java.util.ArrayDeque;
import java.util.Deque;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.efg.ConstantSum.Totals;
import org.lazycfr.internal.efg.Lexer.Token;

/** Reads an .efg file in one pass, with its own stack instead of recursion. */
final class EfgParser {
  static final int MAX_DEPTH = 20_000;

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

  private final Lexer lexer;
  private final EfgOutcomes outcomes;
  private final EfgInfosetReader descriptions;
  private final ConstantSum sums;
  private final FileInfosets infosets = new FileInfosets();
  private final FileTree tree = new FileTree(infosets);
  private final Deque<Open> path = new ArrayDeque<>();

  private EfgParser(Lexer lexer, String comment) {
    this.lexer = lexer;
    EfgNumbers numbers = new EfgNumbers(lexer);
    outcomes = new EfgOutcomes(lexer, numbers);
    descriptions = new EfgInfosetReader(lexer, numbers, infosets, comment);
    sums = new ConstantSum(lexer);
  }

  static FileTree parse(Lexer lexer) {
    GambitHeader.read(lexer, "2");
    return new EfgParser(lexer, lexer.optionalString().orElse("")).readNodes();
  }

  private FileTree readNodes() {
    readNode(0, Totals.NONE);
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

  private void readNode(int node, Totals above) {
    Token start = lexer.takeWord("a node ('c', 'p' or 't')", "c", "p", "t");
    lexer.take(Lexer.Type.STRING, "the node's name in quotes");
    if (start.is("t")) {
      Totals totals = outcomes.readOnto(above, true);
      sums.check(totals, start);
      tree.setLeaf(node, totals.first());
      return;
    }
    int actor = start.is("c") ? HistoryTree.CHANCE : readPlayer();
    int infoset = descriptions.read(actor);
    if (path.size() == MAX_DEPTH) {
      throw lexer.error(start, "the tree is deeper than the limit of " + MAX_DEPTH + " moves");
    }
    if (tree.size() > FileTree.MAX_NODES - infosets.actions(infoset)) {
      throw lexer.error(start, FileTree.TOO_LARGE);
    }
    path.push(
        new Open(
            tree.setInner(node, infoset),
            infosets.actions(infoset),
            outcomes.readOnto(above, false)));
  }

  private int readPlayer() {
    return Integer.parseInt(lexer.takeWord("the player, 1 or 2", "1", "2").text()) - 1;
  }
}
