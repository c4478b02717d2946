package org.lazycfr.internal.numbered;

import com.google.common.collect.MapMaker;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lazycfr.internal.form.GivenProbabilities;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * Reads the rows of a user's strategy straight into arrays. Where the game merges infosets that are
 * alike, a row for one is a row for all.
 */
final class NumberedRows implements ProfileBuilder {
  /** Probabilities that differ by less than this may be the same, rounded to floats. */
  private static final double ROUNDING = 1e-6;

  private final NumberedGame game;
  private final RowStore store;
  private final BitSet[] given = {new BitSet(), new BitSet()};
  private final Map<Integer, Function<String, Optional<LabelledInfoset>>> finders = new HashMap<>();

  /**
   * Infosets with the same actions mostly share one list, so it is known without being compared.
   */
  private final Map<List<String>, Map<String, Integer>> positions =
      new MapMaker().concurrencyLevel(1).weakKeys().makeMap();

  NumberedRows(NumberedGame game) {
    this.game = game;
    store = game.newRowStore();
  }

  RowStore store() {
    return store;
  }

  @Override
  public boolean set(int player, String key, String action, double probability) {
    Optional<LabelledInfoset> infoset =
        GivenProbabilities.find(finders.computeIfAbsent(player, game::finder), key);
    infoset.ifPresent(found -> set(found, action, probability));
    return infoset.isPresent();
  }

  void set(LabelledInfoset infoset, Map<String, Double> mix) {
    mix.forEach((label, probability) -> set(infoset, label, probability));
  }

  @Override
  public Given finish() {
    finders.clear();
    List<BitSet> withRows = List.of(checkTotals(0), checkTotals(1));
    NumberedProfile profile = game.profile(store);
    return new Given(profile, List.of(coverage(0, withRows.get(0)), coverage(1, withRows.get(1))));
  }

  /**
   * An infoset that the player's own strategy excludes needs no row. Any other is reached against
   * uniform play.
   */
  private Coverage coverage(int player, BitSet withRows) {
    BitSet needed = new BitSet();
    needed.set(0, game.infosetCount(player));
    if (!withRows.isEmpty() && withRows.cardinality() < game.infosetCount(player)) {
      SequenceWeights alone =
          player == 0
              ? SequenceWeights.bySeat(store, SequenceWeights.UNIFORM)
              : SequenceWeights.bySeat(SequenceWeights.UNIFORM, store);
      needed = game.reached(game.behaviour(alone), player, StrategyProfile.ALL_STREETS);
    }
    needed.andNot(withRows);
    return new Coverage(
        withRows.cardinality(),
        needed.stream().mapToLong(infoset -> game.copies(player, infoset)).sum());
  }

  private void set(LabelledInfoset infoset, String label, double probability) {
    int player = infoset.player();
    int action = position(infoset, label);
    int sequence = game.sequence(player, game.firstAlike(player, infoset.infoset()), action);
    boolean isRepeated = given[player].get(sequence);
    double checked =
        GivenProbabilities.check(infoset, action, probability, isRepeated && !game.mergesAlike());
    if (isRepeated && Math.abs(checked - store.get(player, sequence)) > ROUNDING) {
      throw new Unlike(
          "'"
              + infoset.key()
              + "' is not played as an earlier infoset that differs from it only in suits");
    }
    store.set(player, sequence, checked);
    given[player].set(sequence);
  }

  /** Returns the infosets that have rows. */
  private BitSet checkTotals(int player) {
    BitSet withRows = new BitSet();
    for (int infoset = 0; infoset < game.infosetCount(player); infoset++) {
      int first = game.firstAlike(player, infoset);
      withRows.set(infoset, first < infoset ? withRows.get(first) : checkIfGiven(player, infoset));
    }
    return withRows;
  }

  private int position(LabelledInfoset infoset, String label) {
    Map<String, Integer> byLabel =
        positions.computeIfAbsent(
            infoset.actions(),
            labels ->
                IntStream.range(0, labels.size())
                    .boxed()
                    .collect(Collectors.toMap(labels::get, Function.identity())));
    return GivenProbabilities.position(infoset, label, text -> byLabel.getOrDefault(text, -1));
  }

  private boolean checkIfGiven(int player, int infoset) {
    int actions = game.actions(player, infoset);
    double total = 0;
    boolean any = false;
    for (int action = 0; action < actions; action++) {
      int sequence = game.sequence(player, infoset, action);
      total += store.get(player, sequence);
      any |= given[player].get(sequence);
    }
    if (game.mergesAlike() && total > 1.5) {
      throw new Unlike(
          "infosets that differ from '"
              + keyOf(player, infoset)
              + "' only in suits take other actions");
    }
    if (any) {
      GivenProbabilities.checkTotal(player, () -> keyOf(player, infoset), actions, total);
    }
    return any;
  }

  private String keyOf(int player, int infoset) {
    StringBuilder key = new StringBuilder();
    game.forEachInfoset(
        player,
        labelled ->
            key.append(labelled.infoset() == infoset && key.isEmpty() ? labelled.key() : ""));
    return key.toString();
  }
}
