package org.lazycfr.internal.numbered;

import java.util.Arrays;

/** A behaviour with an array of its own for each player. */
public final class CopiedBehaviour implements Behaviour {
  private final NumberedGame game;
  private final double[][] probabilities = new double[2][];

  /** Makes the arrays, which {@link #fill} must then fill. */
  public CopiedBehaviour(NumberedGame game) {
    this.game = game;
    Arrays.setAll(probabilities, player -> new double[game.sequenceCount(player)]);
  }

  public void fill(int player, SequenceWeights weights) {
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
    double[] row = new double[game.publicTree().orElseThrow().maxHands()];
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
