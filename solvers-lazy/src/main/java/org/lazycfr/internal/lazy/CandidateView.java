package org.lazycfr.internal.lazy;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Storage;

/** Shows a policy one of a player's infosets at a time. It reads only what the policy asks for. */
final class CandidateView implements Candidate {
  private final int player;
  private final long seed;
  private final InfosetTree tree;
  private final InfosetIndex index;
  private final Arena arena;
  private final Storage storage;
  private final double payoffRange;
  private final double[] advantages;
  private boolean hasAdvantages;
  private long round;
  private int infoset;
  private int record;
  private int actions;
  private int storageStart;
  private double ownReach;

  /** Negative until it is asked for. A policy may ask again for each action. */
  private double waitingMass;

  CandidateView(SolverContext context, int player, Arena arena, InfosetIndex index) {
    this.player = player;
    this.seed = context.seed();
    this.tree = context.game().infosets(player);
    this.index = index;
    this.arena = arena;
    storage = arena.policyStorage();
    payoffRange = context.payoffRange();
    advantages = new double[tree.maxActions()];
  }

  void startRound(long currentRound) {
    round = currentRound;
  }

  void moveTo(int nextInfoset, double reach) {
    infoset = nextInfoset;
    record = index.record(infoset);
    actions = tree.actions(infoset);
    storageStart = arena.start(record, actions);
    ownReach = reach;
    hasAdvantages = false;
    waitingMass = -1;
  }

  /** Whether the policy has read the values below the infoset's histories. */
  boolean hasReadValues() {
    return hasAdvantages;
  }

  @Override
  public double waitingAdvantage(int action) {
    if (!hasAdvantages) {
      computeAdvantages();
      hasAdvantages = true;
    }
    return advantages[Objects.checkIndex(action, actions)];
  }

  /** Adds up in the order of a flush and an update, and so gets their bits. */
  private void computeAdvantages() {
    Arrays.fill(advantages, 0, actions, 0);
    for (int i = index.entriesFrom(infoset), end = index.entriesFrom(infoset + 1); i < end; i++) {
      arena.addRewards(index.entry(i), player, advantages);
    }
    double expected = 0;
    for (int action = 0; action < actions; action++) {
      expected += arena.probability(record, action) * advantages[action];
    }
    for (int action = 0; action < actions; action++) {
      advantages[action] -= expected;
    }
  }

  @Override
  public double payoffRange() {
    return payoffRange;
  }

  @Override
  public double waitingMass() {
    if (waitingMass < 0) {
      double mass = 0;
      for (int i = index.entriesFrom(infoset), end = index.entriesFrom(infoset + 1); i < end; i++) {
        mass += arena.massSinceUpdate(index.entry(i), player);
      }
      waitingMass = mass;
    }
    return waitingMass;
  }

  @Override
  public double chanceMass() {
    return index.chanceMass(infoset);
  }

  @Override
  public double ownReach() {
    return ownReach;
  }

  @Override
  public int depth() {
    return tree.depth(infoset);
  }

  @Override
  public long roundsSinceUpdate() {
    return round - arena.lastRound(record);
  }

  /** Keyed draws need no state to checkpoint, and do not depend on the order of asking. */
  @Override
  public double random() {
    long roundKey = new SplittableRandom(new SplittableRandom(seed).nextLong() + round).nextLong();
    return new SplittableRandom(roundKey + 2L * infoset + player).nextDouble();
  }

  @Override
  public int player() {
    return player;
  }

  @Override
  public int index() {
    return infoset;
  }

  @Override
  public int actions() {
    return actions;
  }

  @Override
  public long round() {
    return round;
  }

  @Override
  public long updates() {
    return arena.updates(record);
  }

  @Override
  public double probability(int action) {
    return arena.probability(record, Objects.checkIndex(action, actions));
  }

  @Override
  public double regret(int action) {
    return arena.regret(record, actions, Objects.checkIndex(action, actions));
  }

  @Override
  public double stored(int slot) {
    return arena.cells[storageStart + storage.infosetOffset(slot)];
  }

  @Override
  public void store(int slot, double value) {
    arena.cells[storageStart + storage.infosetOffset(slot)] = value;
  }

  @Override
  public double storedFor(int action, int slot) {
    return arena.cells[storageStart + storage.actionOffset(action, actions, slot)];
  }

  @Override
  public void storeFor(int action, int slot, double value) {
    arena.cells[storageStart + storage.actionOffset(action, actions, slot)] = value;
  }
}
