package org.lazycfr.internal.histories;

import java.util.BitSet;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.numbered.Behaviour;

/** Where a profile leads in history form. */
public final class HistorySupport {
  private HistorySupport() {}

  /** The player's infosets that have a positive probability when both play the profile. */
  public static BitSet reached(CompiledGame game, Behaviour profile, int player) {
    BitSet[] played = {playedSequences(game, profile, 0), playedSequences(game, profile, 1)};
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

  private static BitSet playedSequences(CompiledGame game, Behaviour profile, int player) {
    InfosetTree tree = game.infosets(player);
    BitSet played = new BitSet();
    played.set(0);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      for (int action = 0; action < tree.actions(infoset); action++) {
        if (played.get(tree.parentSequence(infoset))
            && profile.probability(player, infoset, action) > 0) {
          played.set(tree.firstSequence(infoset) + action);
        }
      }
    }
    return played;
  }
}
