package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lazycfr.internal.form.GameHints;

/**
 * Decides which fallback's double oracle plays the next phase. A game that names no fallback begins
 * with a trial of the last action and the first. Then the <i>leader</i>, which has the least
 * NashConv, goes on alone. While it is stalled, all other fallbacks share half of the work.
 */
final class FallbackContest {
  private static final int TRIAL_PHASES = 30;

  // A run is stalled once NashConv has not fallen to this share for so many phases, in which its
  // nodes have grown by this factor.
  private static final double PROGRESS = 0.9;
  private static final int STALL_PHASES = 30;
  private static final int STALL_GROWTH = 3;

  /** Many games gain nothing in their first phases, which take no time. */
  private static final long LEAST_STALL_NODES = 1_000_000;

  /** Added to the turn in a checkpoint that has what 0.4.0 did not store. */
  private static final int EXTENDED = 1 << 8;

  private final KnownInfosets known;
  private final int trialSize;
  private final int fullSize;

  /** In the order of their fallbacks. */
  private final List<DoubleOracle> oracles = new ArrayList<>();

  private int turn;

  // As they were when NashConv last made progress.
  private double markedNashConv = Double.POSITIVE_INFINITY;
  private long markedPhases;
  private long markedNodes;

  FallbackContest(GameHints hints, KnownInfosets known) {
    this.known = known;
    trialSize = hints.fallback().isPresent() ? 1 : 2;
    // Without a hint, the usual fallback is the last action.
    fullSize = Fallback.ALL.size() - (hints.fallback().isPresent() ? 0 : 1);
    enter(trialSize);
  }

  DoubleOracle current() {
    return oracles.get(turn);
  }

  long phases() {
    return oracles.stream().mapToLong(DoubleOracle::phases).sum();
  }

  long nodes() {
    return oracles.stream().mapToLong(DoubleOracle::nodes).sum();
  }

  boolean isStalled() {
    return phases() >= markedPhases + STALL_PHASES
        && nodes() >= Math.max(LEAST_STALL_NODES, STALL_GROWTH * markedNodes);
  }

  /** Called when the current oracle has ended a phase. */
  void passTurn() {
    DoubleOracle leader = least(oracle -> oracle.promising().nashConv());
    if (leader.promising().nashConv() < PROGRESS * markedNashConv) {
      markedNashConv = leader.promising().nashConv();
      markedPhases = phases();
      markedNodes = nodes();
    }
    DoubleOracle next = leader;
    if (phases() < TRIAL_PHASES) {
      next = least(DoubleOracle::nodes);
    } else if (isStalled()) {
      enter(fullSize);
      next = least(oracle -> oracle.nodes() * (oracle.equals(leader) ? 1.0 : fullSize - 1));
    }
    turn = oracles.indexOf(next);
  }

  void transfer(CheckpointCodec codec) {
    oracles.subList(0, trialSize).forEach(oracle -> oracle.transfer(codec, known));
    int savedTurn = codec.transfer(turn + EXTENDED);
    turn = savedTurn % EXTENDED;
    if (savedTurn >= EXTENDED) {
      enter(codec.transfer(oracles.size()));
      oracles.subList(trialSize, oracles.size()).forEach(oracle -> oracle.transfer(codec, known));
      markedNashConv = codec.transfer(markedNashConv);
      markedPhases = codec.transfer(markedPhases);
      markedNodes = codec.transfer(markedNodes);
    }
  }

  private void enter(int count) {
    while (oracles.size() < count) {
      oracles.add(new DoubleOracle(Fallback.ALL.get(oracles.size()), known));
    }
  }

  private DoubleOracle least(ToDoubleFunction<DoubleOracle> measure) {
    return Collections.min(oracles, Comparator.comparingDouble(measure));
  }
}
