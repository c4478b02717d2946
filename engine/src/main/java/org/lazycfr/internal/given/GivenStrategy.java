package org.lazycfr.internal.given;

import com.google.common.base.CharMatcher;
import com.google.common.collect.MapMaker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Weights;
import org.lazycfr.internal.plugin.Names;

/**
 * A profile that a user gives, action by action. An infoset that it leaves out is played uniformly.
 */
public final class GivenStrategy implements Weights {
  /** What rounding to two decimals can do to each probability. Such totals are rescaled. */
  private static final double ROUNDING = 0.00501;

  private final GameForm game;
  private final double[][] probabilities = new double[2][];
  private final BitSet[] given = {new BitSet(), new BitSet()};

  /**
   * Infosets with the same actions mostly share one list, so it is known without being compared.
   */
  private final Map<List<String>, Map<String, Integer>> positions =
      new MapMaker().concurrencyLevel(1).weakKeys().makeMap();

  public GivenStrategy(GameForm game) {
    this.game = game;
    Arrays.setAll(probabilities, player -> new double[game.sequenceCount(player)]);
  }

  /**
   * Sets the probability of the action with the label, or else with the label stripped of space.
   *
   * @throws BadInputException if there is no such action, or the probability is out of range or set
   *     already
   */
  public void set(Labelled infoset, String label, double probability) {
    int action = position(infoset, label);
    int sequence = game.sequence(infoset.player(), infoset.infoset(), action);
    if (given[infoset.player()].get(sequence)) {
      throw new BadInputException(
          "action '%s' of infoset '%s' has a second row"
              .formatted(infoset.actions().get(action), infoset.key()));
    }
    if (!(probability >= 0 && probability <= 1 + ROUNDING)) {
      throw new BadInputException(
          "at infoset '%s', a probability must be from 0 to 1, not %s"
              .formatted(infoset.key(), probability));
    }
    given[infoset.player()].set(sequence);
    probabilities[infoset.player()][sequence] = probability;
  }

  /**
   * Checks each infoset's total, and returns the number of infosets that were left out.
   *
   * @throws BadInputException if a total is not 1
   */
  public int check() {
    int missing = 0;
    for (int player = 0; player < 2; player++) {
      for (int infoset = 0; infoset < game.infosetCount(player); infoset++) {
        missing += checkIfGiven(player, infoset) ? 0 : 1;
      }
    }
    return missing;
  }

  /** Whether any of the player's probabilities were given. */
  public boolean covers(int player) {
    return !given[player].isEmpty();
  }

  @Override
  public void write(int player, double[] weights) {
    System.arraycopy(probabilities[player], 0, weights, 0, weights.length);
  }

  private int position(Labelled infoset, String label) {
    Map<String, Integer> byLabel =
        positions.computeIfAbsent(
            infoset.actions(),
            labels ->
                IntStream.range(0, labels.size())
                    .boxed()
                    .collect(Collectors.toMap(labels::get, Function.identity())));
    int action =
        byLabel.getOrDefault(
            label, byLabel.getOrDefault(CharMatcher.whitespace().trimFrom(label), -1));
    if (action < 0) {
      throw new BadInputException(
          "at infoset '"
              + infoset.key()
              + "', "
              + Names.unknown("action", label, infoset.actions()).getMessage());
    }
    return action;
  }

  private boolean checkIfGiven(int player, int infoset) {
    int actions = game.actions(player, infoset);
    double total = 0;
    boolean any = false;
    for (int action = 0; action < actions; action++) {
      int sequence = game.sequence(player, infoset, action);
      total += probabilities[player][sequence];
      any |= given[player].get(sequence);
    }
    if (any && Math.abs(total - 1) > Math.min(0.1, ROUNDING * actions)) {
      throw new BadInputException(
          "the probabilities at infoset '%s' of player %s add up to %s, not 1"
              .formatted(keyOf(player, infoset), player, (float) total));
    }
    return any;
  }

  private String keyOf(int player, int infoset) {
    StringBuilder key = new StringBuilder();
    game.forEachInfoset(
        player, labelled -> key.append(labelled.infoset() == infoset ? labelled.key() : ""));
    return key.toString();
  }
}
