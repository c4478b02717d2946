package org.lazycfr.internal.numbered;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.lazycfr.internal.form.GivenPolicy;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * Fills one player's rows from a policy, in batches. An infoset waits until the policy has answered
 * at its parent, since nobody need ask about what the player's own strategy excludes.
 */
final class PolicyReader {
  /** So many infosets are held, and then sorted into batches. */
  private static final int MOST_WAITING = 4096;

  private final NumberedGame game;
  private final NumberedRows rows;
  private final GivenPolicy policy;

  // By sequence: whether it is known if the player plays it, and whether it is excluded.
  private final BitSet settled = new BitSet();
  private final BitSet excluded = new BitSet();

  private List<LabelledInfoset> waiting = new ArrayList<>();

  PolicyReader(NumberedGame game, NumberedRows rows, GivenPolicy policy) {
    this.game = game;
    this.rows = rows;
    this.policy = policy;
  }

  void read(int player) {
    game.forEachInfoset(
        player,
        infoset -> {
          waiting.add(infoset);
          if (waiting.size() == MOST_WAITING) {
            askAboutWaiting();
          }
        });
    askAboutWaiting();
  }

  /** Parents come first, so each pass settles at least one infoset. */
  private void askAboutWaiting() {
    while (!waiting.isEmpty()) {
      List<LabelledInfoset> ready = new ArrayList<>();
      List<LabelledInfoset> later = new ArrayList<>();
      for (LabelledInfoset infoset : waiting) {
        int parent = game.parentSequence(infoset.player(), infoset.infoset());
        if (parent >= 0 && excluded.get(parent)) {
          settle(infoset, sequence -> true);
        } else {
          (parent < 0 || settled.get(parent) ? ready : later).add(infoset);
        }
      }
      for (List<LabelledInfoset> batch : Lists.partition(ready, policy.largestBatch())) {
        Streams.forEachPair(batch.stream(), policy.atAll(batch).stream(), this::take);
      }
      waiting = later;
    }
  }

  private void take(LabelledInfoset infoset, Map<String, Double> mix) {
    rows.set(infoset, mix);
    boolean decides = !mix.isEmpty() && !game.isLocked(infoset.player(), infoset.infoset());
    settle(infoset, sequence -> decides && rows.store().get(infoset.player(), sequence) == 0);
  }

  private void settle(LabelledInfoset infoset, IntPredicate isExcluded) {
    for (int action = 0; action < infoset.actions().size(); action++) {
      int sequence = game.sequence(infoset.player(), infoset.infoset(), action);
      settled.set(sequence);
      excluded.set(sequence, isExcluded.test(sequence));
    }
  }
}
