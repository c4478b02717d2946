package org.lazycfr.internal.given;

import com.google.common.base.CharMatcher;
import com.google.common.collect.MapMaker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.form.Weights;

/**
 * A profile that a user gives, action by action. An infoset that it leaves out is played uniformly.
 */
public final class GivenStrategy implements Weights {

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

  /** A profile of another compilation of the same game, taken over by its keys. */
  public static GivenStrategy copyOf(GameForm source, Profile profile, GameForm game) {
    GivenStrategy copy = new GivenStrategy(game);
    for (int player = 0; player < 2; player++) {
      Function<String, Optional<Labelled>> finder = game.finder(player);
      source.forEachInfoset(
          player,
          from -> {
            Labelled to = finder.apply(from.key()).orElseThrow();
            for (int action = 0; action < to.actions().size(); action++) {
              copy.set(
                  to,
                  to.actions().get(action),
                  profile.probability(from.player(), from.infoset(), action));
            }
          });
    }
    return copy;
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
    Mix.check(infoset, action, probability, given[infoset.player()].get(sequence));
    given[infoset.player()].set(sequence);
    probabilities[infoset.player()][sequence] = probability;
  }

  /**
   * Checks the total of each of the player's infosets, and returns the number that were left out.
   *
   * @throws BadInputException if a total is not 1
   */
  public int check(int player) {
    int missing = 0;
    for (int infoset = 0; infoset < game.infosetCount(player); infoset++) {
      missing += checkIfGiven(player, infoset) ? 0 : 1;
    }
    return missing;
  }

  /** The infoset with a key as it is written, or else stripped of space. */
  public static Optional<Labelled> find(Function<String, Optional<Labelled>> finder, String key) {
    return finder.apply(key).or(() -> finder.apply(CharMatcher.whitespace().trimFrom(key)));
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
    return Mix.position(infoset, label, text -> byLabel.getOrDefault(text, -1));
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
    if (any) {
      Mix.checkTotal(player, () -> keyOf(player, infoset), actions, total);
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
