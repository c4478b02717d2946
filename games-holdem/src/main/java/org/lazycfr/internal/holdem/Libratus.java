package org.lazycfr.internal.holdem;

import com.google.auto.service.AutoService;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Game;
import org.lazycfr.api.Hand;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RangeGame;

/**
 * An endgame from a match of Libratus, in the format of <a
 * href="https://github.com/Sandholm-Lab/LibratusEndgames">its authors' files</a>.
 */
@AutoService(Game.class)
public final class Libratus implements RangeGame {
  private static final Parameter<Path> PATH =
      Parameter.file("path", "a file with -round, -board, -pot and -reach");

  /** What each player had before the hand. */
  private static final int CHIPS = 20_000;

  private static final int HANDS = Cards.COUNT * (Cards.COUNT - 1) / 2;
  private static final Parameter<Integer> POT = Parameter.integer("-pot", 2, 2 * CHIPS, "");
  private static final Parameter<Integer> ROUND = Parameter.integer("-round", 2, 4, "");
  private static final Parameter<Double> REACH =
      Parameter.real("each weight of -reach", 0, Double.POSITIVE_INFINITY, "");

  private record Endgame(String text, List<Integer> board, int pot, Range oop, Range ip) {}

  /** A command asks for the pot several times, and then for the table. */
  private volatile @Nullable Endgame latest;

  @Override
  public String name() {
    return "libratus";
  }

  @Override
  public String description() {
    return "A hold'em endgame from one of Libratus's files";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return BettingRules.after(PATH);
  }

  @Override
  public CardTable table(Arguments arguments) {
    Endgame endgame = read(arguments.get(PATH));
    return Range.table(
        endgame.oop(),
        endgame.ip(),
        endgame.board(),
        BigDecimal.valueOf(endgame.pot()),
        BigDecimal.valueOf(CHIPS - endgame.pot() / 2),
        arguments);
  }

  @Override
  public OptionalDouble payoffUnit(Arguments arguments) {
    return OptionalDouble.of(read(arguments.get(PATH)).pot());
  }

  @Override
  public List<Hand> handsIn(String range) {
    return RangeText.hands(range);
  }

  @Override
  public String adviceOnShrinking() {
    return BettingRules.ADVICE_ON_SHRINKING;
  }

  private Endgame read(Path file) {
    String text = SmallFile.read(file);
    Endgame endgame = latest;
    try {
      if (endgame == null || !endgame.text().equals(text)) {
        endgame = parse(text);
        latest = endgame;
      }
      return endgame;
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static Endgame parse(String original) {
    String text = Cards.tidy(original);
    List<Integer> board = Cards.board(field(text, "-board"));
    int round = ROUND.parse(field(text, "-round"));
    if (board.size() != round + 1) {
      throw new BadInputException(
          "round %s has %s public cards, but -board has %s"
              .formatted(round, round + 1, board.size()));
    }
    int pot = POT.parse(field(text, "-pot"));
    if (pot % 2 != 0) {
      throw new BadInputException("-pot must be even, since each player has put in half of it");
    }
    String[] reach = field(text, "-reach").split(" ", -1);
    if (reach.length != 2 * HANDS) {
      throw new BadInputException(
          "-reach must have %s weights, not %s".formatted(2 * HANDS, reach.length));
    }
    return new Endgame(original, board, pot, range(reach, 0), range(reach, HANDS));
  }

  /** What follows the key, up to the next one. */
  private static String field(String text, String key) {
    Matcher field = Pattern.compile("(?:^| )" + key + " (.*?)(?= -[a-z]|$)").matcher(text);
    if (!field.find()) {
      throw new BadInputException(key + " is missing. Is it one of Libratus's endgames?");
    }
    String value = field.group(1);
    if (field.find()) {
      throw new BadInputException(key + " is given twice");
    }
    return value;
  }

  private static Range range(String[] reach, int first) {
    Range range = new Range();
    int next = first;
    for (int low = 0; low < Cards.COUNT; low++) {
      for (int high = low + 1; high < Cards.COUNT; high++) {
        range.set(low, high, REACH.parse(reach[next++]));
      }
    }
    return range;
  }
}
