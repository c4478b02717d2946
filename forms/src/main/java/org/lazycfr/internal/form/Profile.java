package org.lazycfr.internal.form;

import java.util.Arrays;

/** A behaviour strategy for each player. */
public final class Profile implements Weights {
  private final GameForm game;
  private final double[][] probabilities = new double[2][];

  public Profile(GameForm game, Weights weights) {
    this.game = game;
    for (int player = 0; player < 2; player++) {
      probabilities[player] = new double[game.sequenceCount(player)];
      weights.write(player, probabilities[player]);
      game.normalize(player, probabilities[player]);
    }
  }

  public double probability(int player, int infoset, int action) {
    return probabilities[player][game.sequence(player, infoset, action)];
  }

  /** The player's own array, which must not be changed. */
  public double[] bySequence(int player) {
    return probabilities[player];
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
