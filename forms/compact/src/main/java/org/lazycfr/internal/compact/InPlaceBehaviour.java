package org.lazycfr.internal.compact;

import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.ranges.Normalizer;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * A profile in compact form, which is made from its weights a decision at a time. They must be the
 * same for hands that are alike, as evaluation takes them to be.
 */
final class InPlaceBehaviour implements Behaviour, SequenceWeights.InPlace {
  private final RangeTree game;
  private final SequenceWeights.InPlace weights;
  private final Rows shared;

  InPlaceBehaviour(RangeTree game, SequenceWeights.InPlace weights) {
    this.game = game;
    this.weights = weights;
    shared = newRows();
  }

  @Override
  public synchronized double probability(int player, int infoset, int action) {
    Node decision = game.decisionOf(player, infoset);
    return shared.of(decision, action)[infoset - decision.firstInfoset()];
  }

  @Override
  public double[] bySequence(int player) {
    double[] all = new double[Math.toIntExact(game.size().sequences(player))];
    Rows rows = newRows();
    for (Node decision : game.decisions()) {
      for (int action = 0; decision.player() == player && action < decision.moves(); action++) {
        System.arraycopy(
            rows.of(decision, action),
            0,
            all,
            decision.firstSequence(action),
            decision.hands(player).size());
      }
    }
    return all;
  }

  @Override
  public Rows newRows() {
    return new Reader();
  }

  @Override
  public void read(Node decision, double[][] rows) {
    weights.read(decision, rows);
  }

  @Override
  public InPlace copy() {
    return weights.copy();
  }

  @Override
  public Behaviour snapshot() {
    return new InPlaceBehaviour(game, weights.copy());
  }

  /** A walk comes back to a decision for each action, so the latest few are kept. */
  private final class Reader implements Rows {
    private static final int KEPT = 16;

    private final Normalizer normalizer = new Normalizer(game);
    private final @Nullable Node[] decisions = new Node[KEPT];
    private final double[][][] rows = new double[KEPT][game.maxActions()][game.maxHands()];

    @Override
    public double[] of(Node decision, int action) {
      int slot = decision.index() % KEPT;
      if (decisions[slot] != decision) {
        decisions[slot] = decision;
        weights.read(decision, rows[slot]);

        normalizer.normalize(decision, rows[slot]);
      }
      return rows[slot][action];
    }
  }
}
