package org.lazycfr.internal.numbered;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicTree;

/** A behaviour with a change to each infoset's probabilities, which is made as they are read. */
final class EditedBehaviour implements Behaviour {
  /** Changes one infoset's probabilities in place. */
  @FunctionalInterface
  interface Edit {
    void apply(int player, int infoset, double[] mix);
  }

  private final NumberedGame game;
  private final Behaviour original;
  private final Edit edit;
  private final Map<Integer, double[]> bySequence = new HashMap<>();

  EditedBehaviour(NumberedGame game, Behaviour original, Edit edit) {
    this.game = game;
    this.original = original;
    this.edit = edit;
  }

  @Override
  public double probability(int player, int infoset, int action) {
    return bySequence(player)[game.sequence(player, infoset, action)];
  }

  @Override
  public double[] bySequence(int player) {
    return bySequence.computeIfAbsent(player, this::edited);
  }

  private double[] edited(int player) {
    double[] all = original.bySequence(player).clone();
    for (int infoset = 0; infoset < game.infosetCount(player); infoset++) {
      double[] mix = new double[game.actions(player, infoset)];
      for (int action = 0; action < mix.length; action++) {
        mix[action] = all[game.sequence(player, infoset, action)];
      }
      edit.apply(player, infoset, mix);
      for (int action = 0; action < mix.length; action++) {
        all[game.sequence(player, infoset, action)] = mix[action];
      }
    }
    return all;
  }

  @Override
  public Rows newRows() {
    return new Reader(game.publicTree().orElseThrow());
  }

  private final class Reader implements Rows {
    private final Rows unedited = original.newRows();
    private final double[][] rows;
    private PublicTree.@Nullable Node latest;

    Reader(PublicTree tree) {
      rows = new double[tree.maxActions()][tree.maxHands()];
    }

    @Override
    public double[] of(PublicTree.Node decision, int action) {
      if (decision != latest) {
        latest = decision;
        read(decision);
      }
      return rows[action];
    }

    private void read(PublicTree.Node decision) {
      int hands = decision.hands(decision.player()).size();
      double[] mix = new double[decision.moves()];
      for (int action = 0; action < mix.length; action++) {
        System.arraycopy(unedited.of(decision, action), 0, rows[action], 0, hands);
      }
      for (int hand = 0; hand < hands; hand++) {
        for (int action = 0; action < mix.length; action++) {
          mix[action] = rows[action][hand];
        }
        edit.apply(decision.player(), decision.firstInfoset() + hand, mix);
        for (int action = 0; action < mix.length; action++) {
          rows[action][hand] = mix[action];
        }
      }
    }
  }
}
