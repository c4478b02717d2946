package org.lazycfr.internal.lazyranges;

import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangeCandidate;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Tally;

/** One thread's part in a run's profile. It stands in for the policy, to count its answers. */
final class RangeWork implements RangePolicy.RangeRule {
  private final RangePolicy.RangeRule rule;
  private final Tally tally;

  // The counts of questions since the answers were last booked.
  private long asked;
  private long yes;

  RangeWork(RangePolicy.RangeRule rule, Tally tally) {
    this.rule = rule;
    this.tally = tally;
  }

  @Override
  public boolean release(RangeCandidate infoset, int action) {
    return noted(rule.release(infoset, action));
  }

  @Override
  public boolean open(RangeCandidate infoset, int action) {
    return noted(rule.open(infoset, action));
  }

  @Override
  public Storage storage() {
    return rule.storage();
  }

  /** Books the answers about one list of hands. */
  void bookAnswers(String question, int depth) {
    tally.answers(question, depth, asked, yes);
    asked = 0;
    yes = 0;
  }

  /** Books the hands that a player's pass lists at a state. */
  void bookHands(PublicTree.Node node, int player, int depth, int hands) {
    tally.nodes(partOf(node, player), depth, hands);
  }

  private static String partOf(PublicTree.Node node, int player) {
    if (node.moves() == 0) {
      return "leaves";
    }
    if (node.kind() == PublicState.Kind.DEAL) {
      return "deals";
    }
    return node.player() == player ? "own_decisions" : "opponent_decisions";
  }

  private boolean noted(boolean answer) {
    asked++;
    yes += answer ? 1 : 0;
    return answer;
  }
}
