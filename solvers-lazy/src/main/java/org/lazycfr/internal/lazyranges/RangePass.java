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
  private final HandRows[] rowsByDecision;
  private final PassScheduler scheduler;
  private final int mostHands;
  private final HandView view;
  private final HandFilter filter;
  private final HandUpdater handUpdater;
  private final ListLeaves leaves;
  private final ListDealer dealer;
  private final LineFetcher fetcher;
  private final @Nullable RangeWork profile;
  private final List<DepthBuffers> buffersByDepth = new ArrayList<>();

  long nodesTouched;
  long infosetUpdates;

  RangePass(RangeSolver.Context context, HandRows[] rowsByDecision, PassScheduler scheduler) {
    this.rowsByDecision = rowsByDecision;
    this.scheduler = scheduler;
    mostHands = context.tree().maxHands();
    RangePolicy.RangeRule policy = context.newRangeRule();
    view = new HandView(policy.storage(), mostHands);
    profile = context.newTally().map(tally -> new RangeWork(policy, tally)).orElse(null);
    // Profiled runs get a copy of their own, so that the others' never meets a rule that counts.
    int copy = profile == null ? 0 : 1;
    filter =
        context.specialize(
            MethodHandles.lookup(),
            HandFilter.class,
            HandFilterKernel.class,
            copy,
            profile == null ? policy : profile,
            view);
    handUpdater = new HandUpdater(context, scheduler);
    leaves = new ListLeaves(mostHands);
    dealer = new ListDealer(mostHands, scheduler.entriesByBoard);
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
      leaves.addTo(values, node, scheduler.player, own);
    } else if (node.kind() == PublicState.Kind.DEAL) {
      deal(node, depth, dealt, own, opponent, values);
    } else if (node.player() == scheduler.player) {
      fetcher.fetchChildren(node, rowsByDecision);
      ownDecision(node, depth, dealt, own, opponent, values);
    } else {
      fetcher.fetchChildren(node, rowsByDecision);
      opponentsDecision(node, depth, dealt, own, opponent, values);
    }
  }

  /** Each action's reach is added to what waits there, and what is released goes on. */
  private void opponentsDecision(
      Node node, int depth, double dealt, HandList own, HandList opponent, double[] values) {
    rowsByDecision[node.index()].fetchToRelease(fetcher.of(opponent));
    HandList released = buffers(depth).opponent;
    for (int action = 0; action < node.moves(); action++) {
      show(node, dealt);
      filter.release(rowsByDecision[node.index()], action, opponent, released);
      bookAnswers("release", depth);
      visit(node.child(action), depth + 1, dealt, own, released, values);
    }
  }

  /**
   * A hand takes the actions that end the game, that it plays, or that open. Then it is updated.
   */
  private void ownDecision(
      Node node, int depth, double dealt, HandList own, HandList opponent, double[] values) {
    HandRows handRows = rowsByDecision[node.index()];
    DepthBuffers buffers = buffers(depth);
    buffers.makeRoom(node.moves(), handRows.recordLength());
    handRows.fetchToUpdate(fetcher.of(own));
    handUpdater.credit(handRows, node.moves(), own, buffers);
    // A fold and a call meet the same reach, which is then weighed once.
    boolean weighed = false;
    for (int action = 0; action < node.moves(); action++) {
      Node child = node.child(action);
      double[] rewards = buffers.rewards[action];
      Arrays.fill(rewards, 0, own.size, 0);
      if (child.moves() == 0) {
        if (!weighed) {
          leaves.weigh(opponent);
        }
        leaves.addTo(rewards, child, scheduler.player, own);
        touch(child, depth + 1, own.size + opponent.size);
      } else {
        show(node, dealt);
        filter.choose(action, own, buffers);
        bookAnswers("open", depth);
        Arrays.fill(buffers.values, 0, buffers.own.size, 0);
        visit(child, depth + 1, dealt, buffers.own, opponent, buffers.values);
        buffers.own.handUp(buffers.values, rewards);
      }
      weighed = child.moves() == 0;
    }
    handUpdater.update(node, handRows, own, buffers, values);
    infosetUpdates += own.size;
  }

  /** The cards' values are added in order, so the number of threads changes no bit. */
  private void deal(
      Node node, int depth, double dealt, HandList own, HandList opponent, double[] values) {
    boolean shared = scheduler.share(node, depth, dealt, own, opponent);
    for (int move = 0; move < node.moves(); move++) {
      DepthBuffers buffers = shared ? scheduler.buffersOfCard(move) : buffers(depth);
      if (!shared) {
        visitCard(node, move, depth, dealt, own, opponent, buffers);
      }
      buffers.own.handUp(buffers.values, values);
    }
  }

  /** Hands that hold the card drop out, and the opponent's reach takes on its probability. */
  void visitCard(
      Node deal,
      int move,
      int depth,
      double dealt,
      HandList own,
      HandList opponent,
      DepthBuffers buffers) {
    Node child = deal.child(move);
    HandList arriving = buffers(depth).opponent;
    dealer.carry(own, 1, child.hands(scheduler.player), buffers.own);
    dealer.carry(opponent, deal.probability(), child.hands(1 - scheduler.player), arriving);
    Arrays.fill(buffers.values, 0, buffers.own.size, 0);
    visit(child, depth + 1, dealt * deal.probability(), buffers.own, arriving, buffers.values);
  }

  private void touch(Node node, int depth, int hands) {
    nodesTouched += hands;
    if (profile != null) {
      profile.bookHands(node, scheduler.player, depth, hands);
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
        rowsByDecision[decision.index()],
        scheduler.round,
        dealt / scheduler.handsAtRoot(decision.player()),
        scheduler.player == 1 && scheduler.holdsBack(decision));
  }

  private DepthBuffers buffers(int depth) {
    while (buffersByDepth.size() <= depth) {
      buffersByDepth.add(new DepthBuffers(mostHands));
    }
    return buffersByDepth.get(depth);
  }
}
