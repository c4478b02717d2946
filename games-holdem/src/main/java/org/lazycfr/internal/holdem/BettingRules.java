package org.lazycfr.internal.holdem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.holdem.WagerSizeTable.Streets;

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

  private static final List<String> STREETS = List.of("preflop", "flop", "turn", "river");
  private static final String USUAL_BETS = "0.5 1";
  private static final String USUAL_RAISES = "1";

  private static final Parameter<String> BETS =
      Parameter.text("bets", "a round's first wager, as in 33% 75% river: 100c e a donk: 50%");
  private static final Parameter<String> RAISES =
      Parameter.text("raises", "the same for raises, which may be multiples, as in 2.5x");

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

  /**
   * The parameters of a game that has every size unless {@code bets} or {@code raises} is given.
   */
  static final List<Parameter<?>> OPTIONAL_PARAMETERS =
      List.of(BETS, RAISES, ALL_IN, FORCE_ALL_IN, MAX_RAISES);

  /** A hold'em game's own parameters, followed by the parameters of the betting tree. */
  static List<Parameter<?>> after(Parameter<?>... own) {
    return Stream.concat(
            Stream.of(own),
            Stream.of(
                BETS.withDefault(USUAL_BETS),
                RAISES.withDefault(USUAL_RAISES),
                ALL_IN,
                FORCE_ALL_IN,
                MAX_RAISES,
                CHIP))
        .toList();
  }

  static BettingRules ofHoldem(
      BigDecimal pot, BigDecimal stack, int cardsToCome, Arguments arguments) {
    return of(
        Stakes.of(pot, stack, arguments.find(CHIP)),
        new Streets(STREETS.subList(1, STREETS.size()), cardsToCome + 1),
        arguments);
  }

  /**
   * The rules that {@link #OPTIONAL_PARAMETERS} choose for poker from the deal, if they are given.
   */
  static Optional<BettingRules> ifGiven(GameDef game, Arguments arguments) {
    if (OPTIONAL_PARAMETERS.stream().noneMatch(each -> arguments.find(each).isPresent())) {
      return Optional.empty();
    }
    if (game.isLimit()) {
      throw new BadInputException(
          "bets, raises, all_in, force_all_in and max_raises are for no-limit. A limit game takes raiseSize and maxRaises from its file.");
    }
    if (arguments.find(BETS).isEmpty() && arguments.find(RAISES).isEmpty()) {
      throw new BadInputException(
          "all_in, force_all_in and max_raises need bets or raises, as in bets=1,raises=1");
    }
    int rounds = game.rounds().size();
    return Optional.of(
        of(
            new Stakes(0, Collections.max(game.stacks()), 1, 0),
            new Streets(STREETS.subList(0, rounds), rounds),
            arguments));
  }

  private static BettingRules of(Stakes stakes, Streets streets, Arguments arguments) {
    return new BettingRules(
        stakes,
        new WagerSizeTable(
            BETS.name(), arguments.find(BETS).orElse(USUAL_BETS), false, streets, arguments::warn),
        new WagerSizeTable(
            RAISES.name(),
            arguments.find(RAISES).orElse(USUAL_RAISES),
            true,
            streets,
            arguments::warn),
        allInUpTo(Cards.tidy(arguments.find(ALL_IN).orElse("always"))),
        arguments.find(FORCE_ALL_IN).orElse(0.0),
        arguments.find(MAX_RAISES).orElse(Integer.MAX_VALUE));
  }

  /** The amounts that the player's wagers may add to the total that it faces, in rising order. */
  SortedSet<Long> wagersAt(WagerSpot spot) {
    SortedSet<Long> wagers = new TreeSet<>();
    boolean isRaise = spot.faced() > 0;
    long behind = spot.behind();
    if (behind <= 0 || (isRaise && spot.raises() >= maxRaises)) {
      return wagers;
    }
    for (WagerSize size : (isRaise ? raises : bets).at(spot)) {
      if (!size.isOfferedAt(spot)) {
        continue;
      }
      long added = Math.max(spot.least(), stakes.round(size.addedAt(spot, stakes)));
      boolean leavesTooLittle =
          behind - added <= stakes.round(forceAllIn * (spot.potAfterCall() + 2.0 * added));
      wagers.add(leavesTooLittle ? behind : added);
    }
    if (Double.isInfinite(allInUpTo) || behind <= stakes.round(allInUpTo * spot.potAfterCall())) {
      wagers.add(behind);
    }
    return wagers;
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
