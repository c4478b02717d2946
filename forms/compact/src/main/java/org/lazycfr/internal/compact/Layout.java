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
final class Layout {
  /** The floats that a slab may hold. A board is never split, and so may not be larger. */
  private static final long MOST_IN_SLAB = Integer.MAX_VALUE - 64;

  private final RangeTree game;
  private final double unit;
  private final Sheet first;
  private final Step.Choice[] choices;
  private final Sheet[] sheets;

  /** For each slab, each player's length. */
  private final List<long[]> slabs = new ArrayList<>();

  Layout(RangeTree game) {
    this.game = game;
    unit = Math.scalb(1.0, Math.getExponent(game.size().largestPayoff()));
    choices = new Step.Choice[game.decisions().size()];
    sheets = new Sheet[choices.length];
    slabs.add(new long[2]);
    first = sheet(List.of(((PublicTree) game).root()), 1, null);
  }

  /** The floats of one kind that the player's decisions take. */
  static long floats(RangeTree game, int player) {
    return game.decisions().stream()
        .filter(decision -> decision.player() == player)
        .mapToLong(decision -> floats(game, decision))
        .sum();
  }

  Sheet first() {
    return first;
  }

  Step.Choice choice(Node decision) {
    return choices[decision.index()];
  }

  Sheet sheetOf(Node decision) {
    return sheets[decision.index()];
  }

  /** Zeros for all of a player's decisions. */
  float[][] newSlabs(int player) {
    return slabs.stream().map(lengths -> new float[(int) lengths[player]]).toArray(float[][]::new);
  }

  private Sheet sheet(List<Node> entries, double chance, @Nullable Sheet before) {
    Sheet sheet = new Sheet(game, entries.get(0), (float) chance, before);
    makeRoom(entries.stream().mapToLong(this::floatsOnBoard).sum());
    sheet.slab = slabs.size() - 1;
    List<Node> deals = new ArrayList<>();
    entries.forEach(entry -> sheet.entries.add(step(entry, sheet, deals)));
    for (int move = 0; !deals.isEmpty() && move < deals.get(0).moves(); move++) {
      int card = move;
      Node deal = deals.get(0);
      double alike = (double) game.copies(deal.child(card)) / game.copies(deal);
      sheet.next.add(
          sheet(
              deals.stream().map(each -> each.child(card)).toList(),
              alike * deal.probability(),
              sheet));
    }
    return sheet;
  }

  private void makeRoom(long floats) {
    if (floats > MOST_IN_SLAB) {
      throw HeapGuard.pastLimit(
          "one board has more than the limit of two billion sequences: choose fewer actions or hands.");
    }
    long[] taken = slabs.get(slabs.size() - 1);
    if (Math.max(taken[0], taken[1]) + floats > MOST_IN_SLAB) {
      slabs.add(new long[2]);
    }
  }

  private Step step(Node node, Sheet sheet, List<Node> deals) {
    return switch (node.kind()) {
      case FOLD -> new Step.Fold(scaled(node));
      case SHOWDOWN -> new Step.Showdown(scaled(node));
      case DECISION -> choice(node, sheet, deals);
      case DEAL -> {
        deals.add(node);
        yield new Step.Deal(deals.size() - 1);
      }
    };
  }

  private Step choice(Node decision, Sheet sheet, List<Node> deals) {
    long[] taken = slabs.get(sheet.slab);
    int at = (int) taken[decision.player()];
    taken[decision.player()] += floats(game, decision);
    Step[] next = new Step[decision.moves()];
    Arrays.setAll(next, action -> step(decision.child(action), sheet, deals));
    int fold = firstAction(decision, PublicState.Kind.FOLD);
    int showdown = firstAction(decision, PublicState.Kind.SHOWDOWN);
    Step.Choice choice =
        new Step.Choice(
            decision.player(),
            at,
            next,
            fold,
            payoffAfter(decision, fold),
            showdown,
            payoffAfter(decision, showdown),
            Pins.of(game, decision, sheet.classes[decision.player()], at));
    choices[decision.index()] = choice;
    sheets[decision.index()] = sheet;
    return choice;
  }

  private static int firstAction(Node decision, PublicState.Kind leadingTo) {
    for (int action = 0; action < decision.moves(); action++) {
      if (decision.child(action).kind() == leadingTo) {
        return action;
      }
    }
    return Step.Choice.NONE;
  }

  private float payoffAfter(Node decision, int action) {
    return action == Step.Choice.NONE ? 0 : scaled(decision.child(action));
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
