package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.PublicState;

/**
 * A point in the betting of a {@link GameDef}. Amounts are a player's chips for the whole hand.
 *
 * @param sizes the few sizes of wagers that the user has chosen, in place of all that no-limit has
 * @param opening how the round began
 * @param own what the player to move has paid
 * @param leastRaise in no-limit, the least total of a raise that is not all-in
 * @param actions the number of actions in this round so far
 */
record AcpcBetting(
    GameDef rules,
    Optional<BettingRules> sizes,
    Opening opening,
    int player,
    long own,
    long other,
    long leastRaise,
    int raises,
    int actions) {
  /** The ACPC's dealer allows no more actions in a round. */
  private static final int MOST_ACTIONS = 64;

  private static final int MOST_RAISE_SIZES = 1_000_000;

  static final String ADVICE_ON_SIZES =
      "In no-limit, bets and raises keep only a few sizes: acpc(path=FILE,bets=1,raises=1) has pot-sized wagers and all-in.";

  /**
   * The start of a round.
   *
   * @param settled what each player had paid before it. An ante counts, and a blind does not.
   * @param caller the player who closed the last round by calling a wager, or -1
   */
  record Opening(int round, long settled, int caller) {}

  /** An action, with what the player has then paid. */
  private record Action(String verb, long total, boolean showsTotal) {
    @Override
    public String toString() {
      return showsTotal ? verb + " " + total : verb;
    }
  }

  private static final Action FOLD = new Action("fold", -1, false);

  static PublicState start(GameDef rules, Optional<BettingRules> sizes) {
    long paid0 = rules.blinds().get(0);
    long paid1 = rules.blinds().get(1);
    return round(rules, sizes, new Opening(0, paid0 == paid1 ? paid0 : 0, -1), paid0, paid1);
  }

  private static PublicState round(
      GameDef rules, Optional<BettingRules> sizes, Opening opening, long paid0, long paid1) {
    int round = opening.round();
    if (round == rules.rounds().size()) {
      return PublicState.showdown((double) Math.min(paid0, paid1));
    }
    int first = rules.rounds().get(round).firstPlayer();
    long leastRaise = Math.max(paid0, paid1) + Math.max(1, rules.bigBlind());
    AcpcBetting start =
        new AcpcBetting(
            rules,
            sizes,
            opening,
            first,
            first == 0 ? paid0 : paid1,
            first == 0 ? paid1 : paid0,
            leastRaise,
            0,
            0);
    PublicState betting =
        start.isAllIn() ? start.passed(start.own, 0, leastRaise).turn() : start.turn();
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
    GameDef.Round limits = rules.rounds().get(opening.round());
    long highest = Math.max(own, other);
    long stack = stack(player);
    if (raises >= limits.maxRaises()
        || actions + 2 > MOST_ACTIONS
        || highest >= stack
        || other == stack(1 - player)) {
      return;
    }
    String verb = highest == opening.settled() ? "bet" : "raise";
    if (rules.isLimit()) {
      offered.add(new Action(verb, Math.min(highest + limits.raiseSize(), stack), false));
      return;
    }
    if (sizes.isPresent()) {
      WagerSpot spot = spot(highest);
      for (long added : sizes.get().wagersAt(spot)) {
        offered.add(new Action(verb, added == spot.behind() ? stack : highest + added, true));
      }
      return;
    }
    if (stack - leastRaise > MOST_RAISE_SIZES) {
      throw new BadInputException(
          "a stack of %s gives more than the limit of %s sizes of a raise. %s"
              .formatted(stack, MOST_RAISE_SIZES, ADVICE_ON_SIZES));
    }
    for (long total = Math.min(leastRaise, stack); total <= stack; total++) {
      offered.add(new Action(verb, total, true));
    }
  }

  /**
   * The player who opens the last round is out of position. All-in is what the shorter stack can
   * call.
   */
  private WagerSpot spot(long highest) {
    int last = rules.rounds().size() - 1;
    boolean isOutOfPosition = player == rules.rounds().get(last).firstPlayer();
    boolean hasBlinds =
        opening.round() == 0 && !rules.blinds().get(0).equals(rules.blinds().get(1));
    return new WagerSpot(
        last - opening.round(),
        isOutOfPosition ? 0 : 1,
        isOutOfPosition && actions == 0 && player == opening.caller(),
        hasBlinds ? raises : Math.max(0, raises - 1),
        highest - opening.settled(),
        leastRaise - highest,
        Collections.min(rules.stacks()) - highest,
        2.0 * highest);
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
        rules,
        sizes,
        opening,
        1 - player,
        other,
        paid,
        nextLeastRaise,
        raises + moreRaises,
        actions + 1);
  }

  private PublicState nextRound(long paid) {
    Opening next =
        new Opening(opening.round() + 1, Math.max(paid, other), paid > own ? player : -1);
    return round(rules, sizes, next, player == 0 ? paid : other, player == 0 ? other : paid);
  }

  private boolean isAllIn() {
    return own == stack(player);
  }

  private long stack(int whose) {
    return rules.stacks().get(whose);
  }
}
