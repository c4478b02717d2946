package org.lazycfr.internal.page;

import java.util.Iterator;
import java.util.List;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.PublicState;

/**
 * Finds what each player has in the pot from the payoffs, since labels need not give amounts. If
 * both only check and call from here, a player who may fold has in the pot what the fold would
 * lose, and any other player has the showdown's stake. The cards are taken not to matter.
 */
record PokerStakes(CardTable table) {
  /** The stakes after these actions, or none if the game does not fold, check and call. */
  List<Double> after(List<String> actions) {
    Iterator<String> played = actions.stream().takeWhile(label -> !label.equals("fold")).iterator();
    double[] atFold = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    long seen = table.board().stream().mapToLong(card -> 1L << card).sum();
    PublicState state = table.root();
    while (state.kind() != PublicState.Kind.SHOWDOWN) {
      if (state.kind() == PublicState.Kind.DEAL) {
        long before = seen;
        for (int card = 0; card < state.cardsDealt(); card++) {
          seen |= Long.lowestOneBit(~seen);
        }
        state = state.afterDeal(seen ^ before);
        continue;
      }
      List<String> labels = state.labels();
      if (!played.hasNext() && labels.contains("fold")) {
        double lost = Math.abs(state.next(labels.indexOf("fold")).payoff());
        atFold[state.player()] = Math.min(atFold[state.player()], lost);
      }
      String passive = labels.contains("call") ? "call" : "check";
      int action = labels.indexOf(played.hasNext() ? played.next() : passive);
      if (action < 0) {
        return List.of();
      }
      state = state.next(action);
    }
    return List.of(Math.min(atFold[0], state.payoff()), Math.min(atFold[1], state.payoff()));
  }
}
