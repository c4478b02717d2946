package org.lazycfr.internal.numbered;

import org.lazycfr.internal.form.GivenPolicy;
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
  public StrategyProfile of(GivenPolicy policy) {
    NumberedRows rows = new NumberedRows(game);
    new PolicyReader(game, rows, policy).read(0);
    new PolicyReader(game, rows, policy).read(1);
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
    game.forEachInfoset(
        player,
        infoset ->
            profile
                .find(player, infoset.key())
                .ifPresent(found -> rows.set(infoset, profile.mixAt(found))));
    return rows.store();
  }
}
