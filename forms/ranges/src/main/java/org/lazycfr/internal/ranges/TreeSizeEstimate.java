package org.lazycfr.internal.ranges;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.form.HeapGuard;

/**
 * Estimates the size of a public tree that may be too large to build. It follows one card of each
 * deal, and takes the others to lead to as much, which is nearly so wherever the betting does not
 * depend on the card.
 */
final class TreeSizeEstimate {
  /** Enough for any built-in solver, with its evaluator and a copy of its strategy. */
  private static final int AMPLE_BYTES_PER_SEQUENCE = 72;

  /** Bounds the time of an estimate. */
  private static final int MOST_MOVES_LISTED = 1_000_000;

  /** A decision with twice so many actions or more has only about so many followed. */
  private static final int ACTIONS_SAMPLED = 32;

  private static final double MOST_SPELLED_OUT = 1e15;

  private int movesListed;
  private double states;
  private double infosets;
  private double sequences;

  private final String name;
  private final BoardSelection built;

  TreeSizeEstimate(String name, BoardSelection built, PublicState root, DealtBoard board) {
    this.name = name;
    this.built = built;
    add(root, board, 1, 0);
  }

  /** Whether it is so large that no error of the estimate could make it fit. */
  boolean isHopeless() {
    return TreeSize.LEAST_BYTES_PER_SEQUENCE * sequences + TreeSize.BYTES_PER_STATE * states
        > 2.0 * HeapGuard.capacity();
  }

  /** The refusal of the game, given the size of the part that has been compiled. */
  BadInputException refusal(TreeSize known) {
    boolean compact = built == BoardSelection.DISTINCT;
    double allInfosets =
        compact ? infosets : Math.max(infosets, (double) (known.infosets(0) + known.infosets(1)));
    double allSequences = Math.max(sequences, (double) known.classSequences());
    double ofTree = 2 * Math.max(TreeSize.BYTES_PER_STATE * states, (double) known.bytes());
    double bytes =
        (compact ? 1.1 * TreeSize.LEAST_BYTES_PER_SEQUENCE : AMPLE_BYTES_PER_SEQUENCE)
                * allSequences
            + ofTree;
    String about = movesListed < MOST_MOVES_LISTED ? "about" : "more than";
    String counted = compact ? "infosets that are not alike" : "infosets";
    String needs =
        allInfosets > MOST_SPELLED_OUT
            ? String.format(
                Locale.ROOT, "%s has more than %,.0f %s", name, MOST_SPELLED_OUT, counted)
            : String.format(
                Locale.ROOT,
                "%s has %s %,.0f %s, and solving it needs %2$s %s",
                name,
                about,
                allInfosets,
                counted,
                HeapGuard.describe(bytes));
    return (compact ? allInfosets : allSequences) < 2.0 * TreeSize.MOST_NUMBERED
            && known.canBeNumbered(built)
        ? HeapGuard.refusal(needs, bytes)
        : HeapGuard.pastLimit(
            needs
                + ". No heap lifts the limit of two billion "
                + (compact ? "infosets" : "sequences")
                + " for each player: choose fewer actions, hands or deals.");
  }

  private void add(PublicState state, DealtBoard board, double copies, int depth) {
    if (movesListed >= MOST_MOVES_LISTED || depth >= RangeCompiler.MAX_DEPTH) {
      return;
    }
    states += copies;
    if (state.kind() == PublicState.Kind.DECISION) {
      int actions = state.labels().size();
      movesListed += actions;
      infosets += copies * board.classes(state.player());
      sequences += copies * board.classes(state.player()) * actions;
      // The last action stands for its stride. In poker it is the largest wager and has the least
      // below it, so the estimate errs low.
      int stride = Math.max(1, actions / ACTIONS_SAMPLED);
      for (int first = 0; first < actions; first += stride) {
        int count = Math.min(stride, actions - first);
        add(state.next(first + count - 1), board, copies * count, depth + 1);
      }
    } else if (state.kind() == PublicState.Kind.DEAL && board.unseenCards() >= state.cardsDealt()) {
      List<DealtBoard> later = board.afterDeal(state.cardsDealt());
      double hands = later.stream().mapToInt(TreeSizeEstimate::hands).sum();
      // Most boards leave few symmetries.
      later.stream()
          .max(Comparator.comparingLong(DealtBoard::copies))
          .ifPresent(
              usual ->
                  add(
                      state.afterDeal(usual.lastCards()),
                      usual,
                      copies * hands / hands(usual),
                      depth + 1));
    }
  }

  private static int hands(DealtBoard board) {
    return board.classes(0) + board.classes(1);
  }
}
