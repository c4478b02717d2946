package org.lazycfr.internal.numbered;

import java.util.Map;
import java.util.function.Function;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.ProfileFactory;
import org.lazycfr.internal.form.StrategyProfile;

/** Makes profiles as arrays. */
record NumberedProfileFactory(NumberedGame game) implements ProfileFactory {
  @Override
  public StrategyProfile uniform() {
    return game.profile(SequenceWeights.UNIFORM);
  }

  @Override
  public StrategyProfile of(Function<LabelledInfoset, Map<String, Double>> mixes) {
    NumberedRows rows = new NumberedRows(game);
    rows.setAll(0, mixes);
    rows.setAll(1, mixes);
    return rows.finish().profile();
  }

  @Override
  public StrategyProfile seating(StrategyProfile first, StrategyProfile second) {
    return game.profile(SequenceWeights.bySeat(weightsOf(first, 0), weightsOf(second, 1)));
  }

  @Override
  public ProfileBuilder newRows() {
    return new NumberedRows(game);
  }

  /** Another form numbers the game in another way, so its profile is taken over by the keys. */
  private SequenceWeights weightsOf(StrategyProfile profile, int player) {
    if (profile instanceof NumberedProfile numbered
        && numbered.game().form().equals(game.form())
        && (!game.mergesAlike() || numbered.game().fingerprint().equals(game.fingerprint()))) {
      return numbered.behaviour();
    }
    NumberedRows rows = new NumberedRows(game);
    rows.setAll(
        player,
        infoset -> profile.find(player, infoset.key()).map(profile::mixAt).orElse(Map.of()));
    return rows.store();
  }
}
