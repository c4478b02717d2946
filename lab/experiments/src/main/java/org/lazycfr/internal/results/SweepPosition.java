package org.lazycfr.internal.results;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lazycfr.internal.run.SolvingMethod;

/**
 * Where a game or a solver setup stands in its entry's sweep.
 *
 * @param family its label without the swept numbers, or empty if the entry sweeps nothing
 * @param values by column, such as {@code segmentation.theta}
 */
public record SweepPosition(String family, Map<String, String> values) {
  public static final SweepPosition NONE = new SweepPosition("", Map.of());

  public static final String GAME_FAMILY = "game_family";
  public static final String SOLVER_FAMILY = "solver_family";

  /** Every table has this column, whether or not it is swept. */
  private static final String FORM = "form";

  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,20}(\\.\\d+)?([eE][+-]?\\d{1,2})?");
  private static final Pattern SOLVER_COLUMN =
      Pattern.compile("solver\\..+|(" + String.join("|", SolvingMethod.KEYS) + ")(\\..+)?");

  public static boolean isOfGame(String column) {
    return column.startsWith("game.");
  }

  public static boolean isOfSolver(String column) {
    return SOLVER_COLUMN.matcher(column).matches() && !column.equals(FORM);
  }

  /** A column's name without the setting that it is a parameter of. */
  public static String parameter(String column) {
    return column.substring(column.lastIndexOf('.') + 1);
  }

  /** The values that are numbers, and so can stand on an axis. */
  public Map<String, Double> numbers() {
    Map<String, Double> numbers = new LinkedHashMap<>();
    values.forEach(
        (column, text) -> {
          if (NUMBER.matcher(text).matches()) {
            numbers.put(column, Double.valueOf(text));
          }
        });
    return numbers;
  }

  /** The name that it shares with those that differ from it in the column alone. */
  public String along(String column) {
    return numbers().keySet().stream()
        .filter(other -> !other.equals(column))
        .map(other -> " " + parameter(other) + "=" + values.get(other))
        .collect(Collectors.joining("", family, ""));
  }

  /** A run's cells in a table, by column. */
  public static Map<String, Object> cells(SweepPosition game, SweepPosition solver) {
    Map<String, Object> cells = new LinkedHashMap<>();
    game.addCells(GAME_FAMILY, cells);
    solver.addCells(SOLVER_FAMILY, cells);
    return cells;
  }

  private void addCells(String familyColumn, Map<String, Object> cells) {
    if (!values.isEmpty()) {
      cells.put(familyColumn, family);
      cells.putAll(values);
      cells.remove(FORM);
      numbers().keySet().forEach(column -> cells.put(column, new BigDecimal(values.get(column))));
    }
  }
}
