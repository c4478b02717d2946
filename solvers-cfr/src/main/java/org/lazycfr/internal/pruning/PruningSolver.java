package org.lazycfr.internal.pruning;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;

/**
 * Regret-based pruning (<a
 * href="https://papers.nips.cc/paper/5910-regret-based-pruning-in-extensive-form-games">Brown and
 * Sandholm, 2015</a>). An action with negative regret is not walked for as long as its regret could
 * not have become positive. One best response then makes up for all those rounds. This is a
 * reconstruction, in which these choices are ours:
 *
 * <ul>
 *   <li>A skipped regret is bounded by the most that each history could win with chance playing
 *       fair, and not by the greatest payoff below.
 *   <li>{@code least_skip} is 1 by default, where theirs is 25.
 *   <li>A regret is not discounted while it is skipped or caught up.
 *   <li>Under a + minimizer a regret may fall below 0, and jumps back to 0 when it rises. Only an
 *       ordinary round can show a rise, so one lies between two skips.
 *   <li>Under those minimizers, an action is not skipped if its bound has not been rising. That
 *       skip would last until the whole regret was repaid, long after CFR+ would have played the
 *       action again. Without this, rbp-cfr+ needs more nodes than cfr+ on plain Leduc.
 * </ul>
 */
@AutoService(Solver.class)
public final class PruningSolver implements Solver {
  static final Parameter<Double> LEAST_SKIP =
      Parameter.real(
              "least_skip",
              0,
              Double.POSITIVE_INFINITY,
              "an action is skipped only if that is likely to last so many rounds")
          .withDefault(1.0);

  @Override
  public String name() {
    return "rbp";
  }

  @Override
  public String description() {
    return "Skips actions whose regret cannot yet be positive";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LEAST_SKIP);
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        Preset.of("rbp-cfr", "CFR with regret-based pruning", "rm"),
        Preset.of("rbp-cfr+", "CFR+ with regret-based pruning", "rm+").withAveraging(1));
  }

  @Override
  public long estimateBytes(SolverContext context) {
    CompiledGame game = context.game();
    HistoryTree tree = game.histories();
    long bytes = 24L * tree.size() + 16L * (tree.size() - tree.terminals());
    for (int player = 0; player < 2; player++) {
      bytes += 65L * game.infosets(player).sequences() + 30L * game.infosets(player).size();
    }
    return bytes;
  }

  @Override
  public Instance start(SolverContext context) {
    return new PruningRun(context);
  }
}
