package org.lazycfr.internal.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * Lays a game out board by board, in the order in which a pass takes them, so that it reads memory
 * from end to end.
 */
final class CompactLayout {
  /** The most floats in one array. A board is never split, and so may not be larger. */
  private static final long MOST_IN_ARRAY = Integer.MAX_VALUE - 64;

  private final RangeTree game;
  private final double unit;
  private final CompactBoard first;
  private final CompactState.Choice[] choices;
  private final CompactBoard[] boards;

  /** For each chunk of boards, the length of each player's array. */
  private final List<long[]> chunks = new ArrayList<>();

  CompactLayout(RangeTree game) {
    this.game = game;
    unit = Math.scalb(1.0, Math.getExponent(game.size().largestPayoff()));
    choices = new CompactState.Choice[game.decisions().size()];
    boards = new CompactBoard[choices.length];
    chunks.add(new long[2]);
    first = layOut(List.of(((PublicTree) game).root()), 1, null);
  }

  /** The number of floats that the player's regrets take. The averages take as many. */
  static long floats(RangeTree game, int player) {
    return game.decisions().stream()
        .filter(decision -> decision.player() == player)
        .mapToLong(decision -> floats(game, decision))
        .sum();
  }

  CompactBoard first() {
    return first;
  }

  CompactState.Choice choice(Node decision) {
    return choices[decision.index()];
  }

  CompactBoard boardOf(Node decision) {
    return boards[decision.index()];
  }

  /** Zeros for all of a player's decisions. */
  float[][] newArrays(int player) {
    return chunks.stream().map(lengths -> new float[(int) lengths[player]]).toArray(float[][]::new);
  }

  private CompactBoard layOut(List<Node> entries, double chance, @Nullable CompactBoard before) {
    CompactBoard board = new CompactBoard(game, entries.get(0), (float) chance, before);
    makeRoom(entries.stream().mapToLong(this::floatsOnBoard).sum());
    board.chunk = chunks.size() - 1;
    List<Node> deals = new ArrayList<>();
    entries.forEach(entry -> board.entries.add(state(entry, board, deals)));
    Arrays.setAll(board.ends, player -> (int) chunks.get(board.chunk)[player]);
    for (int move = 0; !deals.isEmpty() && move < deals.get(0).moves(); move++) {
      int card = move;
      Node deal = deals.get(0);
      double alike = (double) game.copies(deal.child(card)) / game.copies(deal);
      board.next.add(
          layOut(
              deals.stream().map(each -> each.child(card)).toList(),
              alike * deal.probability(),
              board));
    }
    return board;
  }

  private void makeRoom(long floats) {
    if (floats > MOST_IN_ARRAY) {
      throw HeapGuard.pastLimit(
          "one board has more than the limit of two billion sequences: choose fewer actions or hands.");
    }
    long[] taken = chunks.get(chunks.size() - 1);
    if (Math.max(taken[0], taken[1]) + floats > MOST_IN_ARRAY) {
      chunks.add(new long[2]);
    }
  }

  private CompactState state(Node node, CompactBoard board, List<Node> deals) {
    return switch (node.kind()) {
      case FOLD -> new CompactState.Fold(scaled(node));
      case SHOWDOWN -> new CompactState.Showdown(scaled(node));
      case DECISION -> choice(node, board, deals);
      case DEAL -> {
        deals.add(node);
        yield new CompactState.Deal(deals.size() - 1);
      }
    };
  }

  private CompactState choice(Node decision, CompactBoard board, List<Node> deals) {
    long[] taken = chunks.get(board.chunk);
    int at = (int) taken[decision.player()];
    taken[decision.player()] += floats(game, decision);
    CompactState[] next = new CompactState[decision.moves()];
    Arrays.setAll(next, action -> state(decision.child(action), board, deals));
    int fold = firstAction(decision, PublicState.Kind.FOLD);
    int showdown = firstAction(decision, PublicState.Kind.SHOWDOWN);
    CompactState.Choice choice =
        new CompactState.Choice(
            decision.player(),
            at,
            next,
            fold,
            payoffAfter(decision, fold),
            showdown,
            payoffAfter(decision, showdown),
            LockedRegrets.of(game, decision, board.classes[decision.player()], at));
    choices[decision.index()] = choice;
    boards[decision.index()] = board;
    return choice;
  }

  private static int firstAction(Node decision, PublicState.Kind leadingTo) {
    for (int action = 0; action < decision.moves(); action++) {
      if (decision.child(action).kind() == leadingTo) {
        return action;
      }
    }
    return CompactState.Choice.NONE;
  }

  private float payoffAfter(Node decision, int action) {
    return action == CompactState.Choice.NONE ? 0 : scaled(decision.child(action));
  }

  private float scaled(Node leaf) {
    return (float) (leaf.payoff() / unit);
  }

  private long floatsOnBoard(Node node) {
    long floats = 0;
    if (node.kind() == PublicState.Kind.DECISION) {
      floats += floats(game, node);
      for (int action = 0; action < node.moves(); action++) {
        floats += floatsOnBoard(node.child(action));
      }
    }
    return floats;
  }

  private static long floats(RangeTree game, Node decision) {
    return (long) decision.moves() * Kernels.padded(game.classes(decision, decision.player()));
  }
}
