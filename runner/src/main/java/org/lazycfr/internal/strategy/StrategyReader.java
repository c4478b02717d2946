package org.lazycfr.internal.strategy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.Labels;
import org.lazycfr.internal.evaluate.Weights;
import org.lazycfr.internal.plugin.Names;
import org.lazycfr.internal.text.CsvReader;
import org.lazycfr.internal.text.CsvRow;
import org.lazycfr.internal.text.Display;

/**
 * Reads a strategy file in any order of rows. An infoset that it leaves out is played uniformly.
 */
public final class StrategyReader implements Weights {
  private static final List<String> COLUMNS = List.of("player", "infoset", "action", "probability");
  private static final int UNKNOWN_SHOWN = 5;

  /** What rounding to two decimals can do to each probability. Such totals are rescaled. */
  private static final double ROUNDING = 0.00501;

  private final FlatGame game;
  private final Labels[] labels;
  private final double[][] probabilities = new double[2][];
  private final BitSet[] given = {new BitSet(), new BitSet()};
  private final Set<String> unknown = new LinkedHashSet<>();

  /** Infosets with the same actions share one list, so it is known without being compared. */
  private final IdentityHashMap<List<String>, Map<String, Integer>> positions =
      new IdentityHashMap<>();

  private long unknownRows;
  private int missingInfosets;

  /** Reads and checks the whole file. */
  public StrategyReader(FlatGame game, Path file) {
    this.game = game;
    labels = new Labels[] {new Labels(game, 0), new Labels(game, 1)};
    Arrays.setAll(probabilities, player -> new double[game.infosets(player).sequences()]);
    CsvReader.read(file, COLUMNS, this::add);
    if (unknownRows > 0) {
      throw new BadInputException(
          "%s has unknown infosets in %s. Is it a strategy of this game? Among them:\n  %s"
              .formatted(file, Display.plural(unknownRows, "row"), String.join("\n  ", unknown)));
    }
    checkTotals(0, file);
    checkTotals(1, file);
  }

  /** The number of infosets without a row. */
  public int missingInfosets() {
    return missingInfosets;
  }

  @Override
  public void write(int player, double[] weights) {
    System.arraycopy(probabilities[player], 0, weights, 0, weights.length);
  }

  private void add(CsvRow row) {
    double number = row.number("player");
    if (number != 0 && number != 1) {
      throw row.error("players are numbered 0 and 1, not " + row.trimmed("player"));
    }
    int player = (int) number;
    Optional<Labels.Labelled> infoset =
        labels[player]
            .find(row.text("infoset"))
            .or(() -> labels[player].find(row.trimmed("infoset")));
    if (infoset.isEmpty()) {
      unknownRows++;
      if (unknown.size() < UNKNOWN_SHOWN) {
        unknown.add("'" + Display.oneLine(row.text("infoset")) + "' of player " + player);
      }
      return;
    }
    int sequence =
        game.infosets(player).firstSequence(infoset.get().infoset()) + action(row, infoset.get());
    if (given[player].get(sequence)) {
      throw row.error(
          "action '"
              + row.text("action")
              + "' of infoset '"
              + infoset.get().key()
              + "' has a second row");
    }
    double probability = row.number("probability");
    if (probability < 0 || probability > 1 + ROUNDING) {
      throw row.error("a probability must be from 0 to 1, not " + row.trimmed("probability"));
    }
    given[player].set(sequence);
    probabilities[player][sequence] = probability;
  }

  private int action(CsvRow row, Labels.Labelled infoset) {
    List<String> actions = infoset.actions();
    Map<String, Integer> byLabel =
        positions.computeIfAbsent(
            actions,
            labels ->
                IntStream.range(0, labels.size())
                    .boxed()
                    .collect(Collectors.toMap(labels::get, Function.identity())));
    int action =
        byLabel.getOrDefault(row.text("action"), byLabel.getOrDefault(row.trimmed("action"), -1));
    if (action < 0) {
      throw row.error(
          "at infoset '"
              + infoset.key()
              + "', "
              + Names.unknown("action", row.text("action"), actions).getMessage());
    }
    return action;
  }

  private void checkTotals(int player, Path file) {
    InfosetTree tree = game.infosets(player);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      int end = first + tree.actions(infoset);
      double total = Arrays.stream(probabilities[player], first, end).sum();
      if (IntStream.range(first, end).noneMatch(given[player]::get)) {
        missingInfosets++;
      } else if (Math.abs(total - 1) > Math.min(0.1, ROUNDING * tree.actions(infoset))) {
        throw new BadInputException(
            "%s: the probabilities at infoset '%s' of player %s add up to %s, not 1"
                .formatted(file, keyOf(player, infoset), player, Display.payoff(total)));
      }
    }
  }

  private String keyOf(int player, int infoset) {
    StringBuilder key = new StringBuilder();
    Labels.forEach(
        game, player, labelled -> key.append(labelled.infoset() == infoset ? labelled.key() : ""));
    return key.toString();
  }
}
