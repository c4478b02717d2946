package org.lazycfr.internal.growing;

import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lazycfr.internal.form.GivenPolicy;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.ProfileFactory;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * Makes profiles of a game that is not built. A user's strategy is checked where a walk meets it.
 */
record WalkedProfileFactory(GrowingGame game) implements ProfileFactory {
  @Override
  public StrategyProfile uniform() {
    return new WalkedProfile(game, Collections.nCopies(2, KeyedStrategy.UNIFORM));
  }

  @Override
  public StrategyProfile of(GivenPolicy policy) {
    AskedStrategy.Source source =
        infosets ->
            Streams.zip(
                    infosets.stream(),
                    policy.atAll(infosets).stream(),
                    (infoset, mix) -> MoveDistribution.given(infoset, mix.entrySet()))
                .toList();
    return new WalkedProfile(
        game,
        List.of(
            new AskedStrategy(source, policy.largestBatch(), game),
            new AskedStrategy(source, policy.largestBatch(), game)));
  }

  @Override
  public StrategyProfile seating(StrategyProfile first, StrategyProfile second) {
    return new WalkedProfile(game, List.of(strategyIn(first, 0), strategyIn(second, 1)));
  }

  @Override
  public ProfileBuilder newRows() {
    return new KeyedRows(game);
  }

  private KeyedStrategy strategyIn(StrategyProfile profile, int player) {
    return profile instanceof WalkedProfile walked
        ? walked.strategy(player)
        : strategyIn(
            of(infoset -> profile.find(player, infoset.key()).map(profile::mixAt).orElse(Map.of())),
            player);
  }
}
