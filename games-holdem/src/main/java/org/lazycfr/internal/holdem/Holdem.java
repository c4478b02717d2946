package org.lazycfr.internal.holdem;

import com.google.auto.service.AutoService;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Game;
import org.lazycfr.api.Hand;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RangeGame;

/** Heads-up no-limit hold'em from a flop, a turn or a river, with no abstraction of the cards. */
@AutoService(Game.class)
public final class Holdem implements RangeGame {

  private static final Parameter<String> BOARD =
      Parameter.text("board", "3, 4 or 5 cards").withDefault("Td9d6hQc2s");
  private static final Parameter<BigDecimal> POT =
      Parameter.decimal(
              "pot",
              BettingRules.LEAST_AMOUNT,
              BettingRules.MOST_CHIPS,
              "the chips, or big blinds, in the middle")
          .withDefault(BigDecimal.valueOf(200));
  private static final Parameter<BigDecimal> STACK =
      Parameter.decimal("stack", 0, BettingRules.MOST_CHIPS, "what each player has behind")
          .withDefault(BigDecimal.valueOf(900));
  private static final Parameter<Object> OOP =
      Parameter.textOrFile(
              "oop", RangeText::isRange, "the range of player 0, who opens every round")
          .withDefault("JJ-22,AQs-A2s,K6s+,Q8s+,J8s+,T8s,T9s-54s,AQo-A9o,KTo+,QTo+,JTo");
  private static final Parameter<Object> IP =
      Parameter.textOrFile("ip", RangeText::isRange, "the range of player 1")
          .withDefault("22+,A2s+,K5s+,Q7s+,J7s+,T7s+,97s-64s,98s-54s,A7o+,K9o+,QTo+,JTo");

  @Override
  public String name() {
    return "holdem";
  }

  @Override
  public String description() {
    return "No-limit hold'em from a flop, a turn or a river";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return BettingRules.after(BOARD, POT, STACK, OOP, IP);
  }

  @Override
  public CardTable table(Arguments arguments) {
    return Range.table(
        range(OOP, arguments),
        range(IP, arguments),
        Cards.board(arguments.get(BOARD)),
        arguments.get(POT),
        arguments.get(STACK),
        arguments);
  }

  @Override
  public OptionalDouble payoffUnit(Arguments arguments) {
    return OptionalDouble.of(arguments.get(POT).doubleValue());
  }

  @Override
  public List<Hand> handsIn(String range) {
    return RangeText.hands(range);
  }

  @Override
  public String adviceOnShrinking() {
    return BettingRules.ADVICE_ON_SHRINKING;
  }

  private static Range range(Parameter<Object> parameter, Arguments arguments) {
    Object value = arguments.get(parameter);
    if (!(value instanceof Path file)) {
      return RangeText.parse(parameter.name(), value.toString(), arguments::warn);
    }
    if (!Files.exists(file)) {
      throw new BadInputException(
          "%s: '%s' is neither a file nor a range such as QQ+,AQs+,AhKh"
              .formatted(parameter.name(), file));
    }
    return RangeText.parse(
        parameter.name() + ", in " + file, SmallFile.read(file), arguments::warn);
  }
}
