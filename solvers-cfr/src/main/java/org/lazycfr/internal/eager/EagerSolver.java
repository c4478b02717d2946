package org.lazycfr.internal.eager;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Storage;

/**
 * CFR (<a
 * href="https://papers.nips.cc/paper/3306-regret-minimization-in-games-with-incomplete-information">Zinkevich
 * et al., 2007</a>) and its descendants, in sequence form: a pass multiplies the payoff matrix by
 * the opponent's realisation plan, then sweeps the player's infosets bottom up.
 */
@AutoService(Solver.class)
public final class EagerSolver implements RangeSolver {
  static final Parameter<Boolean> PRUNING =
      Parameter.flag(
              "pruning",
              "in history form, skip what the opponent cannot reach; the strategies are the same")
          .withDefault(true);

  @Override
  public String name() {
    return "eager";
  }

  @Override
  public String description() {
    return "Updates every infoset in every round";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PRUNING);
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        Preset.of("cfr", "Counterfactual regret minimization", "rm"),
        Preset.of("cfr+", "CFR+", "rm+").withAveraging(1),
        Preset.of("dcfr", "Discounted CFR", "discounted").withAveraging(2),
        Preset.of("pcfr+", "Predictive CFR+", "predictive").withAveraging(2));
  }

  @Override
  public long estimateBytes(SolverContext context) {
    Storage storage = context.newMinimizer().storage();
    PayoffMatrix matrix = context.game().payoffs();
    long bytes = matrix.isDense() ? 0 : 2 * 18L * matrix.entries();
    for (int player = 0; player < 2; player++) {
      InfosetTree tree = context.game().infosets(player);
      bytes += (44L + 8L * storage.perAction()) * tree.sequences();
      bytes += (9L + 8L * storage.perInfoset()) * tree.size();
    }
    return bytes;
  }

  @Override
  public Instance start(SolverContext context) {
    return new EagerRun(context);
  }

  @Override
  public long estimateBytesOnRanges(Context context) {
    return RangeRun.estimateBytes(context);
  }

  @Override
  public Instance startOnRanges(Context context) {
    return new RangeRun(context);
  }

  @Override
  public boolean honoursLocks() {
    return true;
  }

  @Override
  public boolean playsPlainRounds() {
    return true;
  }
}
