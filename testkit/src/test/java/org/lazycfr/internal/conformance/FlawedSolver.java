package org.lazycfr.internal.conformance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.histories.SequenceForm;

/** Fictitious play, with one flaw of choice. */
record FlawedSolver(Flaw flaw) implements Solver {
  enum Flaw {
    NONE,
    NAMES_NO_MINIMIZER,
    COUNTS_NOTHING,
    NEVER_AVERAGES,
    DEPENDS_ON_THREADS,
    READING_CHANGES_IT,
    SAVES_NOTHING
  }

  @Override
  public String name() {
    return "flawed";
  }

  @Override
  public String description() {
    return "A solver under test";
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        Preset.of(name(), description(), flaw == Flaw.NAMES_NO_MINIMIZER ? "absent" : "rm"));
  }

  @Override
  public Instance start(SolverContext context) {
    return new Play(context);
  }

  private final class Play implements Instance {
    private final CompiledGame game;
    private final double[][] totals = new double[2][];
    private long rounds;

    Play(SolverContext context) {
      game = context.game();
      for (int player = 0; player < 2; player++) {
        totals[player] = new double[game.infosets(player).sequences()];
        Arrays.fill(
            totals[player], flaw == Flaw.DEPENDS_ON_THREADS ? context.workers().count() : 1);
      }
    }

    @Override
    public void play(long round) {
      rounds++;
      for (int player = 0; player < 2 && flaw != Flaw.NEVER_AVERAGES; player++) {
        InfosetTree tree = game.infosets(player);
        double[] opponent = totals[1 - player].clone();
        double[] rewards = new double[tree.sequences()];
        SequenceForm.toPlan(game.infosets(1 - player), opponent);
        game.payoffs().leafRewards(player, opponent, rewards);
        SequenceForm.bestResponse(tree, rewards);
        BitSet chosen = BitSet.valueOf(new long[] {1});
        for (int infoset = 0; infoset < tree.size(); infoset++) {
          if (chosen.get(tree.parentSequence(infoset))) {
            int best = SequenceForm.bestSequence(tree, infoset, rewards);
            chosen.set(best);
            totals[player][best]++;
          }
        }
      }
    }

    @Override
    public long nodesTouched() {
      return rounds * game.histories().size();
    }

    @Override
    public long infosetUpdates() {
      return flaw == Flaw.COUNTS_NOTHING ? 0 : rounds;
    }

    @Override
    public void averageWeights(int player, double[] weights) {
      System.arraycopy(totals[player], 0, weights, 0, weights.length);
      if (flaw == Flaw.READING_CHANGES_IT) {
        SequenceForm.normalize(game.infosets(player), totals[player]);
      }
    }

    @Override
    public void transfer(Checkpoint checkpoint) {
      rounds = checkpoint.transfer(rounds);
      for (int player = 0; player < 2 && flaw != Flaw.SAVES_NOTHING; player++) {
        checkpoint.transfer(totals[player], 0, totals[player].length);
      }
    }
  }
}
