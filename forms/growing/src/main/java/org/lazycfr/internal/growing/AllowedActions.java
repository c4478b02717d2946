package org.lazycfr.internal.growing;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;

/**
 * The actions that the restricted game allows at one infoset, with what the phases have learnt of
 * them. An action has the same place in each array.
 */
final class AllowedActions {
  /**
   * An action is dropped after so many idle phases, and after four times as many each time that it
   * has come back.
   */
  private static final int PATIENCE = 4;

  final KnownInfosets.Entry infoset;

  /** Its place in its player's {@link Restriction}. */
  final int number;

  int[] actions;
  double[] regrets = {0};

  /** The solver's last strategy. */
  double[] current = {1};

  /** The last phase's average strategy, without its rarest actions. */
  MoveDistribution average;

  private int[] idlePhases = {0};

  /** Each action, once for each time that it was dropped. */
  private int[] dropped = {};

  /** The infoset's number in the draft of the last restricted game that had it. */
  int draftNumber;

  /** The labels of all the infoset's actions, if a policy reads labels. */
  List<String> labels = List.of();

  AllowedActions(KnownInfosets.Entry infoset, int number, int action) {
    this.infoset = infoset;
    this.number = number;
    actions = new int[] {action};
    average = MoveDistribution.only(action);
  }

  /** Returns whether the action is new. */
  boolean allow(int action) {
    if (Ints.contains(actions, action)) {
      return false;
    }
    actions = Ints.concat(actions, new int[] {action});
    regrets = Arrays.copyOf(regrets, actions.length);
    current = Arrays.copyOf(current, actions.length);
    idlePhases = Arrays.copyOf(idlePhases, actions.length);
    return true;
  }

  /** Takes a phase's average, and drops the actions that have been idle for too long. */
  void endPhase(MoveDistribution average) {
    this.average = average;
    for (int place = actions.length - 1; place >= 0; place--) {
      int action = actions[place];
      boolean isIdle = current[place] == 0 && average.probabilityOf(action) == 0;
      idlePhases[place] = isIdle ? idlePhases[place] + 1 : 0;
      if (idlePhases[place] >= PATIENCE
          && idlePhases[place] >= PATIENCE * Math.pow(4, timesDropped(action))) {
        drop(place);
      }
    }
  }

  private int timesDropped(int action) {
    return (int) Arrays.stream(dropped).filter(each -> each == action).count();
  }

  private void drop(int place) {
    dropped = Ints.concat(dropped, new int[] {actions[place]});
    int last = actions.length - 1;
    actions[place] = actions[last];
    regrets[place] = regrets[last];
    current[place] = current[last];
    idlePhases[place] = idlePhases[last];
    actions = Arrays.copyOf(actions, last);
    regrets = Arrays.copyOf(regrets, last);
    current = Arrays.copyOf(current, last);
    idlePhases = Arrays.copyOf(idlePhases, last);
  }

  void transfer(CheckpointCodec codec) {
    actions = codec.transfer(actions);
    regrets = codec.transfer(regrets);
    current = codec.transfer(current);
    average = average.transfer(codec);
    idlePhases = codec.transfer(idlePhases);
    dropped = codec.transfer(dropped);
  }
}
