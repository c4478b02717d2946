package org.lazycfr.internal.learner;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Updater;

/** One infoset of a {@link Learner}, as an object of its own. */
final class LearningInfoset implements Candidate {
  private final int player;
  private final int index;
  private final int actions;
  private final int depth;
  private final double chanceMass;
  private final Storage policyStorage;
  private final SplittableRandom random;
  private final double[] record;
  private final double[] rewards;
  private final double[] stored;
  private final Updater updater;
  private double waitingMass;
  private double ownReach;
  private long round;
  private long lastRound;
  private long updates;

  LearningInfoset(
      InfosetTree tree,
      int player,
      int index,
      double chanceMass,
      Storage minimizerStorage,
      Storage policyStorage,
      SplittableRandom random) {
    this.player = player;
    this.index = index;
    this.actions = tree.actions(index);
    this.depth = tree.depth(index);
    this.chanceMass = chanceMass;
    this.policyStorage = policyStorage;
    this.random = random;
    record = new double[Updater.recordLength(minimizerStorage, actions)];
    rewards = new double[actions];
    stored = new double[policyStorage.doubles(actions)];
    updater = new Updater(player, actions, minimizerStorage, record, rewards);
    Arrays.fill(record, 0, actions, 1.0 / actions);
  }

  /** Adds a round's rewards and mass, and returns what the strategy earns of them. */
  double collect(double[] roundRewards, int from, double mass) {
    waitingMass += mass;
    double earned = 0;
    for (int action = 0; action < actions; action++) {
      rewards[action] += roundRewards[from + action];
      earned += record[action] * roundRewards[from + action];
    }
    return earned;
  }

  void prepare(long currentRound, double reach) {
    round = currentRound;
    ownReach = reach;
  }

  void update(RegretMinimizer.Rule minimizer) {
    updater.setClock(round, updates++);
    updater.begin(index, actions, 0, 0);
    minimizer.update(updater);
    updater.finish();
    waitingMass = 0;
    lastRound = round;
  }

  @Override
  public int player() {
    return player;
  }

  @Override
  public int index() {
    return index;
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
    return updates;
  }

  @Override
  public double probability(int action) {
    return record[Objects.checkIndex(action, actions)];
  }

  @Override
  public double regret(int action) {
    return record[actions + Objects.checkIndex(action, actions)];
  }

  @Override
  public double stored(int slot) {
    return stored[policyStorage.infosetOffset(slot)];
  }

  @Override
  public void store(int slot, double value) {
    stored[policyStorage.infosetOffset(slot)] = value;
  }

  @Override
  public double storedFor(int action, int slot) {
    return stored[policyStorage.actionOffset(action, actions, slot)];
  }

  @Override
  public void storeFor(int action, int slot, double value) {
    stored[policyStorage.actionOffset(action, actions, slot)] = value;
  }

  @Override
  public double waitingMass() {
    return waitingMass;
  }

  @Override
  public double chanceMass() {
    return chanceMass;
  }

  @Override
  public double ownReach() {
    return ownReach;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public long roundsSinceUpdate() {
    return round - lastRound;
  }

  @Override
  public double random() {
    return random.nextDouble();
  }
}
