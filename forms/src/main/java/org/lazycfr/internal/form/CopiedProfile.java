package org.lazycfr.internal.form;

import java.util.Arrays;

/** A profile with an array of its own for each player. */
public final class CopiedProfile implements Profile {
  private final GameForm game;
  private final double[][] probabilities = new double[2][];

  /** One that is still to be filled. */
  public CopiedProfile(GameForm game) {
    this.game = game;
    Arrays.setAll(probabilities, player -> new double[game.sequenceCount(player)]);
  }

  public void fill(int player, Weights weights) {
    weights.write(player, probabilities[player]);
    game.normalize(player, probabilities[player]);
  }

  @Override
  public double probability(int player, int infoset, int action) {
    return probabilities[player][game.sequence(player, infoset, action)];
  }

  @Override
  public double[] bySequence(int player) {
    return probabilities[player];
  }

  @Override
  public Rows newRows() {
    double[] row = new double[game.publicTree().maxHands()];
    return (decision, action) -> {
      int player = decision.player();
      System.arraycopy(
          probabilities[player],
          decision.firstSequence(action),
          row,
          0,
          decision.hands(player).size());
      return row;
    };
  }
}
