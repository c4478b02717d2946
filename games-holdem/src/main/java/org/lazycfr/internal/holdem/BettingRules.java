package org.lazycfr.internal.holdem;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;

/**
 * The wagers that a game offers, and the parameters that choose them.
 *
 * @param allInUpTo all-in is offered unlisted where it adds at most so many pots
 * @param forceAllIn a wager becomes all-in if it would leave at most so many pots behind
 */
record BettingRules(
    Stakes stakes,
    WagerSizeTable bets,
    WagerSizeTable raises,
    double allInUpTo,
    double forceAllIn,
    int maxRaises) {
  static final double LEAST_AMOUNT = 1e-6;
  static final double MOST_CHIPS = 1e9;

  static final String ADVICE_ON_SHRINKING =
      "Fewer sizes in bets and raises, max_raises=1, all_in=listed, force_all_in=0.2 or a smaller stack would shrink the tree.";

  private static final Parameter<String> BETS =
      Parameter.text("bets", "a round's first wager, as in 33% 75% river: 100c e a donk: 50%")
          .withDefault("0.5 1");
  private static final Parameter<String> RAISES =
      Parameter.text("raises", "the same for raises, which may be multiples, as in 2.5x")
          .withDefault("1");

  // These have their defaults in the code, so that a game without them keeps its full spec, which
  // stored runs name.
  private static final Parameter<String> ALL_IN =
      Parameter.text(
          "all_in",
          "when it is offered unlisted: always (the default), listed for never, or up to so many pots");
  private static final Parameter<Double> FORCE_ALL_IN =
      Parameter.real(
          "force_all_in",
          0,
          1e6,
          "a wager that leaves at most so many pots behind becomes all-in; by default 0");
  private static final Parameter<Integer> MAX_RAISES =
      Parameter.integer(
          "max_raises", 0, 1000, "the raises in a round, after its bet; by default no limit");
  private static final Parameter<BigDecimal> CHIP =
      Parameter.decimal(
          "chip",
          LEAST_AMOUNT,
          MOST_CHIPS,
          "what amounts are rounded to; by default 1, or 0.01 if pot or stack has decimals");

  /** A game's own parameters, followed by the parameters of the betting tree. */
  static List<Parameter<?>> after(Parameter<?>... own) {
    return Stream.concat(
            Stream.of(own), Stream.of(BETS, RAISES, ALL_IN, FORCE_ALL_IN, MAX_RAISES, CHIP))
        .toList();
  }

  static BettingRules of(BigDecimal pot, BigDecimal stack, int cardsToCome, Arguments arguments) {
    return new BettingRules(
        Stakes.of(pot, stack, arguments.find(CHIP)),
        new WagerSizeTable(BETS.name(), arguments.get(BETS), false, cardsToCome, arguments::warn),
        new WagerSizeTable(
            RAISES.name(), arguments.get(RAISES), true, cardsToCome, arguments::warn),
        allInUpTo(Cards.tidy(arguments.find(ALL_IN).orElse("always"))),
        arguments.find(FORCE_ALL_IN).orElse(0.0),
        arguments.find(MAX_RAISES).orElse(Integer.MAX_VALUE));
  }

  /** The totals for the round that the player may bet or raise to, in rising order. */
  SortedSet<Long> wagersAt(HoldemBetting spot) {
    SortedSet<Long> totals = new TreeSet<>();
    long behind = spot.allIn() - spot.other();
    if (behind == 0 || (spot.facesWager() && spot.raises() >= maxRaises)) {
      return totals;
    }
    long least = Math.max(spot.other() - spot.own(), stakes.chip());
    for (WagerSize size :
        (spot.facesWager() ? raises : bets).at(spot.cardsToCome(), spot.player(), spot.isDonk())) {
      if (!size.isOfferedAt(spot)) {
        continue;
      }
      long added = Math.max(least, stakes.round(size.addedAt(spot, stakes)));
      boolean leavesTooLittle =
          behind - added <= stakes.round(forceAllIn * (spot.potAfterCall() + 2.0 * added));
      totals.add(leavesTooLittle ? spot.allIn() : spot.other() + added);
    }
    if (behind <= stakes.round(allInUpTo * spot.potAfterCall())) {
      totals.add(spot.allIn());
    }
    return totals;
  }

  private static double allInUpTo(String text) {
    if (text.equals("always") || text.equals("listed")) {
      return text.equals("always") ? Double.POSITIVE_INFINITY : 0;
    }
    if (!WagerSize.isMeant(text)) {
      throw new BadInputException(
          "all_in must be always, listed or a number of pots, not '" + text + "'");
    }
    return WagerSize.fraction("all_in", text, 1e6);
  }
}
