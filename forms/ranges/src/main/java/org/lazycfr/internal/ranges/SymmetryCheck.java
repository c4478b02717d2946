package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicState;

/** Checks that what compact form leaves out is the mirror image of what it keeps. */
final class SymmetryCheck {
  private SymmetryCheck() {}

  /** Whether a state has the compiled one's tree, once that is taken through the symmetry. */
  static boolean mirrors(@Nullable PublicState state, RangeNode compiled, Permutation symmetry) {
    if (state == null
        || state.kind() != compiled.kind()
        || state.player() != compiled.player()
        || state.payoff() != compiled.payoff()) {
      return false;
    }
    if (state.kind() == PublicState.Kind.DEAL) {
      return state.cardsDealt() == compiled.board().cardsToDeal()
          && compiled.board().draws().stream()
              .allMatch(
                  draw ->
                      mirrors(
                          state.afterDeal(symmetry.ofMask(draw.cards())),
                          compiled.child(draw.move()),
                          symmetry.after(draw.symmetry())));
    }
    boolean same = state.labels().equals(compiled.labels());
    for (int action = 0; same && action < compiled.moves(); action++) {
      same = mirrors(state.next(action), compiled.child(action), symmetry);
    }
    return same;
  }

  /** The cards of a board on which hands do not rank as their mirror images do, if there is one. */
  static Optional<List<Integer>> misranked(DealtBoard first) {
    return misranked(first, first.symmetries().get(0), first.cards());
  }

  private static Optional<List<Integer>> misranked(
      DealtBoard board, Permutation symmetry, List<Integer> shown) {
    // A board that is kept must also be its own mirror image.
    List<Permutation> toCheck =
        shown.equals(board.cards())
            ? board.symmetries().subList(1, board.symmetries().size())
            : List.of(symmetry);
    if (board.hasShowdown() && !toCheck.stream().allMatch(each -> ranksAlike(board, each, shown))) {
      return Optional.of(shown);
    }
    return board.draws().stream()
        .flatMap(
            draw ->
                misranked(
                    draw.board(),
                    symmetry.after(draw.symmetry()),
                    DealtBoard.append(shown, symmetry.ofMask(draw.cards())))
                    .stream())
        .findFirst();
  }

  private static boolean ranksAlike(DealtBoard board, Permutation symmetry, List<Integer> shown) {
    long[] byRank = new long[board.side(0).size() + board.side(1).size()];
    Arrays.fill(byRank, Long.MAX_VALUE);
    for (int player = 0; player < (board.isShared() ? 1 : 2); player++) {
      BoardHands hands = board.side(player);
      BoardHands all = hands.atRoot();
      for (int hand = 0; hand < hands.size(); hand++) {
        int strength =
            board
                .table()
                .strength()
                .of(all.hand(all.find(symmetry.ofMask(hands.hand(hand).mask()))), shown);
        if (byRank[hands.rank(hand)] != Long.MAX_VALUE && byRank[hands.rank(hand)] != strength) {
          return false;
        }
        byRank[hands.rank(hand)] = strength;
      }
    }
    for (int rank = 1; rank < byRank.length && byRank[rank] != Long.MAX_VALUE; rank++) {
      if (byRank[rank] <= byRank[rank - 1]) {
        return false;
      }
    }
    return true;
  }
}
