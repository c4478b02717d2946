package org.lazycfr.internal.strategy;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Weights;
import org.lazycfr.internal.given.GivenStrategy;
import org.lazycfr.internal.text.CsvReader;
import org.lazycfr.internal.text.CsvRow;
import org.lazycfr.internal.text.Display;

/**
 * Reads a strategy file in any order of rows. An infoset that it leaves out is played uniformly.
 */
public final class StrategyReader implements Weights {
  private static final List<String> COLUMNS = List.of("player", "infoset", "action", "probability");
  private static final int UNKNOWN_SHOWN = 5;

  private final List<Function<String, Optional<Labelled>>> finders;
  private final GameForm game;
  private final GivenStrategy strategy;
  private final Set<String> unknown = new LinkedHashSet<>();
  private final int missingInfosets;
  private long unknownRows;

  /** Reads and checks the whole file. */
  public StrategyReader(GameForm game, Path file) {
    finders = List.of(game.finder(0), game.finder(1));
    this.game = game;
    strategy = new GivenStrategy(game);
    CsvReader.read(file, COLUMNS, this::add);
    if (unknownRows > 0) {
      throw new BadInputException(
          "%s has unknown infosets in %s. Is it a strategy of this game? Among them:\n  %s"
              .formatted(file, Display.plural(unknownRows, "row"), String.join("\n  ", unknown)));
    }
    try {
      missingInfosets = strategy.check();
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The number of infosets without a row. */
  public int missingInfosets() {
    return missingInfosets;
  }

  /** The player whose strategy alone the file has, although the other moves too. */
  public OptionalInt onlyPlayer() {
    return IntStream.of(0, 1)
        .filter(
            player ->
                strategy.covers(player)
                    && !strategy.covers(1 - player)
                    && game.infosetCount(1 - player) > 0)
        .findFirst();
  }

  @Override
  public void write(int player, double[] weights) {
    strategy.write(player, weights);
  }

  private void add(CsvRow row) {
    double number = row.number("player");
    if (number != 0 && number != 1) {
      throw row.error("players are numbered 0 and 1, not " + row.trimmed("player"));
    }
    int player = (int) number;
    Optional<Labelled> infoset =
        finders
            .get(player)
            .apply(row.text("infoset"))
            .or(() -> finders.get(player).apply(row.trimmed("infoset")));
    if (infoset.isEmpty()) {
      unknownRows++;
      if (unknown.size() < UNKNOWN_SHOWN) {
        unknown.add("'" + Display.oneLine(row.text("infoset")) + "' of player " + player);
      }
      return;
    }
    double probability = row.number("probability");
    try {
      strategy.set(infoset.get(), row.text("action"), probability);
    } catch (BadInputException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }
}
