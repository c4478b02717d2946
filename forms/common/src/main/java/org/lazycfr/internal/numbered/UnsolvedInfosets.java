package org.lazycfr.internal.numbered;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.UnsolvedPlay;

/** Finds the unsolved infosets of a game that is built. */
final class UnsolvedInfosets implements UnsolvedPlay {
  /** Compact form's probabilities come from floats. */
  private static final double ROUNDING = 1e-6;

  /** In history form, a second profile with its values takes about as much as the game. */
  private static final int HEAP_PER_GAME = 5;

  private final NumberedGame game;
  private final Behaviour behaviour;
  private final List<BitSet> reached;

  UnsolvedInfosets(NumberedGame game, Behaviour behaviour) {
    this.game = game;
    this.behaviour = behaviour;
    Behaviour withoutTraces =
        new EditedBehaviour(
            game,
            behaviour,
            (player, infoset, mix) -> {
              double trace = UnsolvedPlay.traceIn(mix);
              for (int action = 0; action < mix.length; action++) {
                mix[action] = mix[action] < trace ? 0 : mix[action];
              }
            });
    reached =
        Stream.of(0, 1)
            .map(player -> game.reached(withoutTraces, player, StrategyProfile.ALL_STREETS))
            .toList();
  }

  @Override
  public boolean has(InfosetValues appraised) {
    return has(
        appraised.infoset().player(), appraised.infoset().infoset(), appraised.probabilities());
  }

  @Override
  public Optional<StrategyProfile> playedOtherwise() {
    Behaviour firstActions =
        new EditedBehaviour(
            game,
            behaviour,
            (player, infoset, mix) -> {
              if (has(player, infoset, mix)) {
                Arrays.fill(mix, 0);
                mix[0] = 1;
              }
            });
    return HEAP_PER_GAME * game.bytes() < HeapGuard.capacity()
        ? Optional.of(new NumberedProfile(game, firstActions))
        : Optional.empty();
  }

  private boolean has(int player, int infoset, double[] mix) {
    return mix.length > 1
        && !reached.get(player).get(infoset)
        && isUniform(mix)
        && !game.isLocked(player, infoset);
  }

  private static boolean isUniform(double[] mix) {
    for (double probability : mix) {
      if (Math.abs(probability * mix.length - 1) > ROUNDING) {
        return false;
      }
    }
    return true;
  }
}
