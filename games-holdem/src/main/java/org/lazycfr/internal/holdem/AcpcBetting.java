package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.PublicState;

/**
 * A point in the betting of a {@link GameDef}. Amounts are a player's chips for the whole hand.
 *
 * @param own what the player to move has paid
 * @param leastRaise in no-limit, the least total of a raise that is not all-in
 * @param actions the number of actions in this round so far
 */
record AcpcBetting(
    GameDef rules,
    int round,
    int player,
    long own,
    long other,
    long leastRaise,
    int raises,
    int actions) {
  /** The ACPC's dealer allows no more actions in a round. */
  private static final int MOST_ACTIONS = 64;

  private static final int MOST_RAISE_SIZES = 1_000_000;

  /** An action, with what the player has then paid. */
  private record Action(String verb, long total, boolean showsTotal) {
    @Override
    public String toString() {
      return showsTotal ? verb + " " + total : verb;
    }
  }

  private static final Action FOLD = new Action("fold", -1, false);

  static PublicState start(GameDef rules) {
    return round(rules, 0, rules.blinds().get(0), rules.blinds().get(1));
  }

  private static PublicState round(GameDef rules, int round, long paid0, long paid1) {
    if (round == rules.rounds().size()) {
      return PublicState.showdown((double) Math.min(paid0, paid1));
    }
    int first = rules.rounds().get(round).firstPlayer();
    long leastRaise = Math.max(paid0, paid1) + Math.max(1, rules.bigBlind());
    AcpcBetting opening =
        new AcpcBetting(
            rules,
            round,
            first,
            first == 0 ? paid0 : paid1,
            first == 0 ? paid1 : paid0,
            leastRaise,
            0,
            0);
    PublicState betting =
        opening.isAllIn() ? opening.passed(opening.own, 0, leastRaise).turn() : opening.turn();
    int cards = rules.rounds().get(round).boardCards();
    return cards == 0 ? betting : PublicState.deal(cards, dealt -> betting);
  }

  /** A player has no choice once it is all-in, or has matched an opponent who is. */
  private PublicState turn() {
    if (isAllIn() || (own >= other && other == stack(1 - player))) {
      return nextRound(own);
    }
    List<Action> offered = new ArrayList<>();
    if (other > own) {
      offered.add(FOLD);
    }
    offered.add(
        new Action(
            other > own ? "call" : "check", Math.min(Math.max(own, other), stack(player)), false));
    addRaises(offered);
    return PublicState.decision(player, offered, this::after);
  }

  private void addRaises(List<Action> offered) {
    GameDef.Round limits = rules.rounds().get(round);
    long highest = Math.max(own, other);
    long stack = stack(player);
    if (raises >= limits.maxRaises()
        || actions + 2 > MOST_ACTIONS
        || highest >= stack
        || other == stack(1 - player)) {
      return;
    }
    boolean opens =
        raises == 0
            && own == other
            && (round > 0 || rules.blinds().get(0).equals(rules.blinds().get(1)));
    String verb = opens ? "bet" : "raise";
    if (rules.isLimit()) {
      offered.add(new Action(verb, Math.min(highest + limits.raiseSize(), stack), false));
      return;
    }
    if (stack - leastRaise > MOST_RAISE_SIZES) {
      throw new BadInputException(
          "a stack of "
              + stack
              + " gives more than the limit of "
              + MOST_RAISE_SIZES
              + " sizes of a raise");
    }
    for (long total = Math.min(leastRaise, stack); total <= stack; total++) {
      offered.add(new Action(verb, total, true));
    }
  }

  private PublicState after(Action action) {
    if (action.equals(FOLD)) {
      return PublicState.fold((double) (player == 0 ? -own : own));
    }
    long highest = Math.max(own, other);
    if (action.total > highest) {
      return passed(action.total, 1, Math.max(leastRaise, 2 * action.total - highest)).turn();
    }
    return actions > 0 ? nextRound(action.total) : passed(action.total, 0, leastRaise).turn();
  }

  private AcpcBetting passed(long paid, int moreRaises, long nextLeastRaise) {
    return new AcpcBetting(
        rules, round, 1 - player, other, paid, nextLeastRaise, raises + moreRaises, actions + 1);
  }

  private PublicState nextRound(long paid) {
    return round(rules, round + 1, player == 0 ? paid : other, player == 0 ? other : paid);
  }

  private boolean isAllIn() {
    return own == stack(player);
  }

  private long stack(int whose) {
    return rules.stacks().get(whose);
  }
}
