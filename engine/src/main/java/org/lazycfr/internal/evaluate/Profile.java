package org.lazycfr.internal.evaluate;

import java.util.Arrays;
import java.util.BitSet;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;

/** A behaviour strategy for each player. */
public final class Profile implements Weights {
  private final CompiledGame game;
  private final double[][] probabilities = new double[2][];

  public Profile(CompiledGame game, Weights weights) {
    this.game = game;
    for (int player = 0; player < 2; player++) {
      probabilities[player] = new double[game.infosets(player).sequences()];
      weights.write(player, probabilities[player]);
      SequenceForm.normalize(game.infosets(player), probabilities[player]);
      probabilities[player][0] = 1;
    }
  }

  public double probability(int player, int infoset, int action) {
    return probabilities[player][game.infosets(player).firstSequence(infoset) + action];
  }

  /** The player's infosets that have a positive probability when both play this profile. */
  public BitSet reached(int player) {
    BitSet[] played = {playedSequences(0), playedSequences(1)};
    HistoryTree tree = game.histories();
    BitSet reached = new BitSet();
    tree.walk(
        (history, sequence0, sequence1, chanceReach) -> {
          if (tree.actor(history) == player
              && chanceReach > 0
              && played[0].get(sequence0)
              && played[1].get(sequence1)) {
            reached.set(tree.infoset(history));
          }
        });
    return reached;
  }

  private BitSet playedSequences(int player) {
    InfosetTree tree = game.infosets(player);
    BitSet played = new BitSet();
    played.set(0);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      for (int action = 0; action < tree.actions(infoset); action++) {
        if (played.get(tree.parentSequence(infoset)) && probability(player, infoset, action) > 0) {
          played.set(tree.firstSequence(infoset) + action);
        }
      }
    }
    return played;
  }

  @Override
  public void write(int player, double[] weights) {
    System.arraycopy(probabilities[player], 0, weights, 0, weights.length);
  }

  /** Whether the two hold the same bits. */
  public boolean isIdenticalTo(Profile other) {
    return Arrays.deepEquals(probabilities, other.probabilities);
  }
}
