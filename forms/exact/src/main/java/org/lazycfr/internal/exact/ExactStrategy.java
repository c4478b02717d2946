package org.lazycfr.internal.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.proof.ExactResponse;

/** A plan of a restricted game, as a strategy of the whole game. */
final class ExactStrategy implements ExactResponse.InFractions {
  private final GameRestriction restriction;
  private final int player;
  private final List<BigFraction> plan;
  private final Map<String, Integer> infosetByKey = new HashMap<>();
  private final Function<State, double[]> outside;

  ExactStrategy(GameRestriction restriction, int player, List<BigFraction> plan) {
    this.restriction = restriction;
    this.player = player;
    this.plan = plan;
    outside = restriction.strategyOutside(player);
    for (int infoset = 0; infoset < restriction.game().infosets(player).size(); infoset++) {
      infosetByKey.put(restriction.key(player, infoset), infoset);
    }
  }

  @Override
  public List<BigFraction> at(State decision) {
    return at(decision.infoset(), decision.moves(), () -> outside.apply(decision));
  }

  /** Where the plan itself never leads, play is uniform. */
  List<BigFraction> at(String key, int moves, Supplier<double[]> ifOutside) {
    Integer infoset = infosetByKey.get(key);
    if (infoset == null) {
      return Arrays.stream(ifOutside.get()).mapToObj(ExactStrategy::exactly).toList();
    }
    InfosetTree tree = restriction.game().infosets(player);
    BigFraction reach = plan.get(tree.parentSequence(infoset));
    if (reach.signum() == 0) {
      return Collections.nCopies(moves, new BigFraction(1, moves));
    }
    BigFraction[] mix = new BigFraction[moves];
    Arrays.fill(mix, BigFraction.ZERO);
    int[] allowed = restriction.moves(player, infoset);
    for (int place = 0; place < allowed.length; place++) {
      mix[allowed[place]] = plan.get(tree.firstSequence(infoset) + place).divide(reach);
    }
    return List.of(mix);
  }

  private static BigFraction exactly(double probability) {
    return probability == 0
        ? BigFraction.ZERO
        : probability == 1 ? BigFraction.ONE : new BigFraction(probability);
  }
}
