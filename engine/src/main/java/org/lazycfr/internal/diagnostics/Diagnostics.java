package org.lazycfr.internal.diagnostics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Updates;

/**
 * Follows a run from outside the solver. It learns of each update by wrapping the minimizer, and
 * works out every round's exact rewards and masses with a full walk of its own. So it measures any
 * solver, and does not take that solver's word for anything.
 */
public final class Diagnostics {
  private final CompiledGame game;
  private final Updates updates;
  private final RegretLedger[] ledgers = new RegretLedger[2];
  private final double[] updatesByDepth;
  private long rounds;

  /**
   * Starts with uniform strategies.
   *
   * @param exactRewards whether the minimizer is given exact rewards, without which no bound holds
   */
  public Diagnostics(
      CompiledGame game, Updates updates, RegretMinimizer.Rule minimizer, boolean exactRewards) {
    this.game = game;
    this.updates = updates;
    int levels = 0;
    for (int player = 0; player < 2; player++) {
      InfosetTree tree = game.infosets(player);
      ledgers[player] =
          new RegretLedger(
              game, player, exactRewards ? minimizer::boundTerm : segment -> Double.NaN);
      levels = Math.max(levels, tree.size() == 0 ? 0 : tree.depth(tree.size() - 1) + 1);
    }
    // The last of these counts every level from there down.
    updatesByDepth = new double[Math.min(levels, 32)];
  }

  public static long estimateBytes(CompiledGame game) {
    return 72L * game.infosets(0).sequences() + 72L * game.infosets(1).sequences();
  }

  /** The rule, with each of its updates reported here. */
  public RegretMinimizer.Rule watch(RegretMinimizer.Rule rule) {
    return new WatchedRule(
        rule,
        (infoset, action, weight) ->
            ledgers[infoset.player()].noteWeight(infoset.index(), action, weight));
  }

  /** Accounts for the round that the solver has just played. */
  public void recordRound() {
    rounds++;
    ledgers[0].collect(ledgers[1].plan());
    if (updates == Updates.ALTERNATING) {
      close(0);
    }
    ledgers[1].collect(ledgers[0].plan());
    close(1);
    if (updates == Updates.SIMULTANEOUS) {
      close(0);
    }
  }

  private void close(int player) {
    InfosetTree tree = game.infosets(player);
    ledgers[player].closeSegments(
        infoset -> updatesByDepth[Math.min(tree.depth(infoset), updatesByDepth.length - 1)]++);
  }

  /** The measures so far, by the names that diagnostics.csv uses. */
  public Map<String, Double> measure() {
    Map<String, Double> measures = new LinkedHashMap<>();
    if (rounds == 0) {
      return measures;
    }
    for (int player = 0; player < 2; player++) {
      RegretLedger.Regret regret = ledgers[player].regret();
      measures.put("regret_" + player, regret.external());
      if (!Double.isNaN(regret.bound())) {
        measures.put("bound_" + player, regret.bound());
      }
    }
    measures.put("max_segment_mass", Math.max(ledgers[0].largestMass(), ledgers[1].largestMass()));
    measures.put("updates_per_round", Arrays.stream(updatesByDepth).sum() / rounds);
    for (int depth = 0; depth < updatesByDepth.length; depth++) {
      measures.put("updates_per_round_depth_" + depth, updatesByDepth[depth] / rounds);
    }
    return measures;
  }

  public void transfer(Checkpoint checkpoint) {
    rounds = checkpoint.transfer(rounds);
    checkpoint.transfer(updatesByDepth, 0, updatesByDepth.length);
    ledgers[0].transfer(checkpoint);
    ledgers[1].transfer(checkpoint);
  }
}
