package org.lazycfr.internal.lazyranges;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RangeSolver;

/**
 * One thread's part in a lazy pass over the public tree. A pass walks with two lists: the player's
 * own hands, and the opponent's hands with their reach. Both thin out on the way down. The
 * opponent's reach waits at an action until the rule releases it, and the player leaves an action
 * that it does not play unless the rule opens it. So a pass costs time in proportion to the hands
 * that it lists.
 *
 * <p>This is not exact lazy CFR: reach that waits arrives late at the infosets above it too.
 */
final class RangePass {
  private final Ledger[] ledgers;
  private final Team team;
  private final int mostHands;
  private final HandView view;
  private final Sieve sieve;
  private final Learning learning;
  private final ListLeaves leaves;
  private final Dealing dealing;
  private final LineFetcher fetcher;
  private final @Nullable RangeWork profile;
  private final List<Frame> frames = new ArrayList<>();

  long nodesTouched;
  long infosetUpdates;

  RangePass(RangeSolver.Context context, Ledger[] ledgers, Team team) {
    this.ledgers = ledgers;
    this.team = team;
    mostHands = context.tree().maxHands();
    RangePolicy.RangeRule policy = context.newRangeRule();
    view = new HandView(policy.storage(), mostHands);
    profile = context.newTally().map(tally -> new RangeWork(policy, tally)).orElse(null);
    // Profiled runs get a copy of their own, so that the others' never meets a rule that counts.
    int copy = profile == null ? 0 : 1;
    sieve =
        context.specialize(
            MethodHandles.lookup(),
            Sieve.class,
            SieveKernel.class,
            copy,
            profile == null ? policy : profile,
            view);
    learning = new Learning(context, team);
    leaves = new ListLeaves(mostHands);
    dealing = new Dealing(mostHands, team.entriesByBoard);
    fetcher = new LineFetcher(mostHands);
  }

  /**
   * Adds what each of the player's listed hands gets at a state to the value at its place. A state
   * that either list does not reach is skipped, and is worth 0.
   *
   * @param dealt the probability of the public cards so far
   */
  void visit(Node node, int depth, double dealt, HandList own, HandList opponent, double[] values) {
    if (own.size == 0 || opponent.size == 0) {
      return;
    }
    touch(node, depth, own.size + opponent.size);
    if (node.moves() == 0) {
      leaves.weigh(opponent);
      leaves.addTo(values, node, team.player, own);
    } else if (node.kind() == PublicState.Kind.DEAL) {
      deal(node, depth, dealt, own, opponent, values);
    } else if (node.player() == team.player) {
      fetcher.fetchChildren(node, ledgers);
      ownDecision(node, depth, dealt, own, opponent, values);
    } else {
      fetcher.fetchChildren(node, ledgers);
      opponentsDecision(node, depth, dealt, own, opponent, values);
    }
  }

  /** Each action's reach is added to what waits there, and what is released goes on. */
  private void opponentsDecision(
      Node node, int depth, double dealt, HandList own, HandList opponent, double[] values) {
    ledgers[node.index()].fetchToRelease(fetcher.of(opponent));
    HandList released = frame(depth).opponent;
    for (int action = 0; action < node.moves(); action++) {
      show(node, dealt);
      sieve.release(ledgers[node.index()], action, opponent, released);
      bookAnswers("release", depth);
      visit(node.child(action), depth + 1, dealt, own, released, values);
    }
  }

  /**
   * A hand takes the actions that end the game, that it plays, or that open. Then it is updated.
   */
  private void ownDecision(
      Node node, int depth, double dealt, HandList own, HandList opponent, double[] values) {
    Ledger ledger = ledgers[node.index()];
    Frame frame = frame(depth);
    frame.makeRoom(node.moves(), ledger.recordLength());
    ledger.fetchToUpdate(fetcher.of(own));
    learning.credit(ledger, node.moves(), own, frame);
    // A fold and a call meet the same reach, which is then weighed once.
    boolean weighed = false;
    for (int action = 0; action < node.moves(); action++) {
      Node child = node.child(action);
      double[] rewards = frame.rewards[action];
      Arrays.fill(rewards, 0, own.size, 0);
      if (child.moves() == 0) {
        if (!weighed) {
          leaves.weigh(opponent);
        }
        leaves.addTo(rewards, child, team.player, own);
        touch(child, depth + 1, own.size + opponent.size);
      } else {
        show(node, dealt);
        sieve.choose(action, own, frame);
        bookAnswers("open", depth);
        Arrays.fill(frame.values, 0, frame.own.size, 0);
        visit(child, depth + 1, dealt, frame.own, opponent, frame.values);
        frame.own.handUp(frame.values, rewards);
      }
      weighed = child.moves() == 0;
    }
    learning.update(node, ledger, own, frame, values);
    infosetUpdates += own.size;
  }

  /** The cards' values are added in order, so the number of threads changes no bit. */
  private void deal(
      Node node, int depth, double dealt, HandList own, HandList opponent, double[] values) {
    boolean shared = team.share(node, depth, dealt, own, opponent);
    for (int move = 0; move < node.moves(); move++) {
      Frame frame = shared ? team.frameOfCard(move) : frame(depth);
      if (!shared) {
        visitCard(node, move, depth, dealt, own, opponent, frame);
      }
      frame.own.handUp(frame.values, values);
    }
  }

  /** Hands that hold the card drop out, and the opponent's reach takes on its probability. */
  void visitCard(
      Node deal, int move, int depth, double dealt, HandList own, HandList opponent, Frame frame) {
    Node child = deal.child(move);
    HandList arriving = frame(depth).opponent;
    dealing.carry(own, 1, child.hands(team.player), frame.own);
    dealing.carry(opponent, deal.probability(), child.hands(1 - team.player), arriving);
    Arrays.fill(frame.values, 0, frame.own.size, 0);
    visit(child, depth + 1, dealt * deal.probability(), frame.own, arriving, frame.values);
  }

  private void touch(Node node, int depth, int hands) {
    nodesTouched += hands;
    if (profile != null) {
      profile.bookHands(node, team.player, depth, hands);
    }
  }

  private void bookAnswers(String question, int depth) {
    if (profile != null) {
      profile.bookAnswers(question, depth);
    }
  }

  private void show(Node decision, double dealt) {
    view.moveTo(
        decision,
        ledgers[decision.index()],
        team.round,
        dealt / team.handsAtRoot(decision.player()),
        team.player == 1 && team.holdsBack(decision));
  }

  private Frame frame(int depth) {
    while (frames.size() <= depth) {
      frames.add(new Frame(mostHands));
    }
    return frames.get(depth);
  }
}
