package org.lazycfr.internal.strategy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  private static final int UNKNOWN_SHOWN = 5;

  private final List<Function<String, Optional<Labelled>>> finders;

  private final GivenStrategy strategy;
  private final Set<String> unknown = new LinkedHashSet<>();
  private final int[] missingInfosets = new int[2];
  private long unknownRows;

  /** Reads and checks the whole file. */
  public StrategyReader(GameForm game, Path file) {
    finders = List.of(game.finder(0), game.finder(1));

    strategy = new GivenStrategy(game);
    CsvReader.read(file, StrategyRows.COLUMNS, this::add);
    if (unknownRows > 0) {
      throw new BadInputException(
          "%s has unknown infosets in %s. Is it a strategy of this game? Among them:\n  %s"
              .formatted(file, Display.plural(unknownRows, "row"), String.join("\n  ", unknown)));
    }
    try {
      Arrays.setAll(missingInfosets, strategy::check);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The number of the player's infosets without a row. */
  public int missingInfosets(int player) {
    return missingInfosets[player];
  }

  @Override
  public void write(int player, double[] weights) {
    strategy.write(player, weights);
  }

  private void add(CsvRow row) {
    int player = StrategyRows.player(row);
    Optional<Labelled> infoset = GivenStrategy.find(finders.get(player), row.text("infoset"));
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
