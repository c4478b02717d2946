package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GivenProbabilities;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.ProfileFactory;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.typed.Names;

/**
 * Makes profiles of a game that is not built. A user's strategy is checked where a walk meets it.
 */
record WalkedProfileFactory(GrowingGame game) implements ProfileFactory {
  @Override
  public StrategyProfile uniform() {
    return of(infoset -> Map.of());
  }

  @Override
  public StrategyProfile of(Function<LabelledInfoset, Map<String, Double>> mixes) {
    return new WalkedProfile(
        game, Collections.nCopies(2, strategyOf(infoset -> mixes.apply(infoset).entrySet())));
  }

  @Override
  public StrategyProfile seating(StrategyProfile first, StrategyProfile second) {
    return new WalkedProfile(game, List.of(strategyIn(first, 0), strategyIn(second, 1)));
  }

  @Override
  public ProfileBuilder newRows() {
    return new KeyedRows();
  }

  private static Function<State, MoveDistribution> strategyIn(StrategyProfile profile, int player) {
    return profile instanceof WalkedProfile walked
        ? walked.strategy(player)
        : strategyOf(
            infoset ->
                profile
                    .find(player, infoset.key())
                    .map(profile::mixAt)
                    .orElse(Map.of())
                    .entrySet());
  }

  private static Function<State, MoveDistribution> strategyOf(
      Function<LabelledInfoset, Collection<Map.Entry<String, Double>>> rows) {
    return decision -> {
      LabelledInfoset infoset = LabelledInfoset.unnumbered(decision);
      Collection<Map.Entry<String, Double>> given = rows.apply(infoset);
      return MoveDistribution.of(
          given.isEmpty()
              ? infoset.actions().stream().mapToDouble(action -> 1).toArray()
              : GivenProbabilities.of(infoset, given));
    };
  }

  /**
   * A key that no walk meets may be unknown, or only excluded by its player's strategy, so it is no
   * error.
   */
  private final class KeyedRows implements ProfileBuilder {
    private static final int MOST_MISSING = 100_000;

    private final List<Map<String, List<Map.Entry<String, Double>>>> byKey =
        List.of(new HashMap<>(), new HashMap<>());
    private final Map<String, String> sharedLabels = new HashMap<>();
    private int missing;

    @Override
    public boolean set(int player, String key, String action, double probability) {
      byKey
          .get(player)
          .computeIfAbsent(key, absent -> new ArrayList<>(2))
          .add(Map.entry(sharedLabels.computeIfAbsent(action, label -> label), probability));
      return true;
    }

    @Override
    public Given finish() {
      for (Map<String, List<Map.Entry<String, Double>>> rows : byKey) {
        Map.copyOf(rows).forEach((key, ofKey) -> rows.putIfAbsent(Names.tidy(key), ofKey));
      }
      StrategyProfile profile =
          new WalkedProfile(game, Collections.nCopies(2, strategyOf(this::rowsOf)));
      return new Given(profile, List.of(coverage(profile, 0), coverage(profile, 1)));
    }

    /** A file of another game would otherwise be walked as uniform play, for hours. */
    private List<Map.Entry<String, Double>> rowsOf(LabelledInfoset infoset) {
      Map<String, List<Map.Entry<String, Double>>> own = byKey.get(infoset.player());
      List<Map.Entry<String, Double>> rows = own.getOrDefault(infoset.key(), List.of());
      if (rows.isEmpty() && !own.isEmpty() && ++missing > MOST_MISSING) {
        throw new BadInputException(
            "more than %s infosets that the strategy leads to have no row, such as '%s' of player %s. Is it a strategy of this game?"
                .formatted(MOST_MISSING, infoset.key(), infoset.player()));
      }
      return rows;
    }

    /**
     * Uniform play leads everywhere, so a player without any row is not walked, and counts as one.
     */
    private Coverage coverage(StrategyProfile profile, int player) {
      if (byKey.get(player).isEmpty()) {
        return new Coverage(0, 1);
      }
      long[] counts = new long[2];
      profile.forEachInfoset(
          player,
          infoset -> {
            boolean isGiven = byKey.get(player).containsKey(infoset.key());
            counts[isGiven ? 0 : 1]++;
          });
      return new Coverage(counts[0], counts[1]);
    }
  }
}
