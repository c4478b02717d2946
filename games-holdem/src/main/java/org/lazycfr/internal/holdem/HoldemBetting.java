package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.PublicState;

/**
 * A point in hold'em's betting. Amounts are in the unit of {@link Stakes}, beyond the starting pot.
 *
 * @param cardsToCome the public cards that are still to be dealt
 * @param settled what each player put in during earlier rounds
 * @param own what the player to move has put in during this round
 * @param other what the opponent has put in during this round
 * @param raises the number of raises in this round so far, not counting its bet
 * @param isDonk whether player 0 opens the round after it closed the last with a call
 */
record HoldemBetting(
    BettingRules rules,
    int cardsToCome,
    long settled,
    int player,
    long own,
    long other,
    int raises,
    boolean isDonk) {
  /** An action, with what the player has then put in during the round. */
  private record Action(String label, long total) {
    @Override
    public String toString() {
      return label;
    }
  }

  private static final Action FOLD = new Action("fold", -1);

  static PublicState start(BettingRules rules, int cardsToCome) {
    return round(rules, cardsToCome, 0, false);
  }

  private boolean facesWager() {
    return other > own;
  }

  /** A player's total for the round once it is all-in. */
  private long allIn() {
    return rules.stakes().stack() - settled;
  }

  private static PublicState round(
      BettingRules rules, int cardsToCome, long settled, boolean isDonk) {
    HoldemBetting opening = new HoldemBetting(rules, cardsToCome, settled, 0, 0, 0, 0, isDonk);
    return opening.allIn() == 0 ? opening.endRound() : opening.decision();
  }

  private PublicState decision() {
    List<Action> actions = new ArrayList<>();
    if (facesWager()) {
      actions.add(FOLD);
    }
    actions.add(new Action(facesWager() ? "call" : "check", other));
    long least = Math.max(other - own, rules.stakes().chip());
    WagerSpot spot =
        new WagerSpot(
            cardsToCome, player, isDonk, raises, other, least, allIn() - other, 2 * inAll(other));
    for (long added : rules.wagersAt(spot)) {
      long total = other + added;
      String label =
          total == allIn()
              ? "all-in"
              : (facesWager() ? "raise " : "bet ") + rules.stakes().format(total);
      actions.add(new Action(label, total));
    }
    return PublicState.decision(player, actions, this::after);
  }

  private PublicState after(Action action) {
    if (action.equals(FOLD)) {
      return PublicState.fold(rules.stakes().toUsers(player == 0 ? -inAll(own) : inAll(own)));
    }
    boolean opensWithCheck = player == 0 && action.total() == 0;
    if (action.total() == other && !opensWithCheck) {
      return endRound();
    }
    return new HoldemBetting(
            rules,
            cardsToCome,
            settled,
            1 - player,
            other,
            action.total(),
            facesWager() ? raises + 1 : 0,
            false)
        .decision();
  }

  private PublicState endRound() {
    return cardsToCome == 0
        ? PublicState.showdown(rules.stakes().toUsers(inAll(other)))
        : PublicState.deal(
            card -> round(rules, cardsToCome - 1, settled + other, player == 0 && facesWager()));
  }

  /** All that a player has at stake, with half the starting pot counted as its own. */
  private double inAll(long inRound) {
    return rules.stakes().pot() / 2.0 + (double) (settled + inRound);
  }
}
