package org.lazycfr.internal.lazyranges;

import java.util.Objects;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.RangeCandidate;
import org.lazycfr.api.Storage;

/**
 * A hand at a decision, as the policy sees it. One thread moves it from hand to hand. A rule mostly
 * reads about the action in question, so its arrays are kept at hand.
 */
final class HandView implements RangeCandidate {
  private static final int NONE = -1;

  private final Storage storage;
  private final double[] shown;
  private HandRows handRows;
  private int player;
  private int firstInfoset;
  private int actions;
  private long round;
  private double share;
  private boolean heldBack;

  private int opening = NONE;
  private double[] probabilities = {};
  private final double[][] slots;

  private int releasing = NONE;
  private double waiting;

  private int hand;

  HandView(Storage storage, int mostHands) {
    shown = new double[mostHands];
    this.storage = storage;
    slots = new double[storage.perAction()][];
    handRows = new HandRows(0, 0, Storage.NONE, storage);
  }

  /** Moves to a decision, where perhaps the strategies of this round are not to be shown yet. */
  void moveTo(
      Node decision, HandRows rows, long currentRound, double averageReach, boolean holdBack) {
    handRows = rows;
    player = decision.player();
    firstInfoset = decision.firstInfoset();
    actions = decision.moves();
    round = currentRound;
    share = averageReach;
    heldBack = holdBack;
    opening = NONE;
    releasing = NONE;
  }

  void askToOpen(int action) {
    opening = action;
    probabilities = handRows.probability(action);
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = handRows.policy(storage.actionOffset(action, actions, slot));
    }
  }

  /** Returns a row with the action's probability for each of the hands that will be asked about. */
  double[] askToRelease(int action, HandList hands) {
    releasing = action;
    for (int i = 0; heldBack && i < hands.size; i++) {
      hand = HandList.hand(hands.entries[i]);
      shown[hand] = probability(action);
    }
    return heldBack ? shown : handRows.probability(action);
  }

  void moveTo(int handNumber) {
    hand = handNumber;
  }

  void moveTo(int handNumber, double waitingReach) {
    hand = handNumber;
    waiting = waitingReach;
  }

  @Override
  public double probability(int action) {
    if (action == opening) {
      return probabilities[hand];
    }
    return heldBack && handRows.updatedIn()[hand] == (double) round
        ? handRows.earlier(checked(action))[hand]
        : handRows.probability(checked(action))[hand];
  }

  @Override
  public double waitingReach(int action) {
    return action == releasing ? waiting : handRows.waiting(checked(action))[hand];
  }

  @Override
  public double share() {
    return share;
  }

  @Override
  public int player() {
    return player;
  }

  @Override
  public int index() {
    return firstInfoset + hand;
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
    return (long) handRows.updates()[hand];
  }

  @Override
  public double regret(int action) {
    return handRows.regret(checked(action))[hand];
  }

  @Override
  public double stored(int slot) {
    return handRows.policy(storage.infosetOffset(slot))[hand];
  }

  @Override
  public void store(int slot, double value) {
    handRows.policy(storage.infosetOffset(slot))[hand] = value;
  }

  @Override
  public double storedFor(int action, int slot) {
    return slotFor(action, slot)[hand];
  }

  @Override
  public void storeFor(int action, int slot, double value) {
    slotFor(action, slot)[hand] = value;
  }

  private int checked(int action) {
    return Objects.checkIndex(action, actions);
  }

  private double[] slotFor(int action, int slot) {
    return action == opening && slot >= 0 && slot < slots.length
        ? slots[slot]
        : handRows.policy(storage.actionOffset(action, actions, slot));
  }
}
