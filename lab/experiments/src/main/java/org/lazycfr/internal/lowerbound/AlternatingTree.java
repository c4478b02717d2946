package org.lazycfr.internal.lowerbound;

import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;

/**
 * A full tree with perfect information. The learner moves first, the adversary replies to each
 * move, and its last reply is the learner's reward, 0 or 1.
 *
 * @param depth the learner's turns on a path
 */
record AlternatingTree(int actions, int depth) implements Game {
  /** With alternating updates player 0 goes first, so the learner meets each round's new draw. */
  static final int ADVERSARY = 0;

  static final int LEARNER = 1;

  @Override
  public String name() {
    return "alternating-tree";
  }

  @Override
  public String description() {
    return "The tree of the lower bound";
  }

  @Override
  public double historiesAtLeast(Arguments arguments) {
    return Math.pow(actions, 2.0 * depth - 1);
  }

  @Override
  public State root(Arguments arguments) {
    return turn(IntStream.range(0, actions).boxed().toList(), "", depth);
  }

  private static State turn(List<Integer> moves, String path, int turnsLeft) {
    return State.decision(
        LEARNER,
        path,
        moves,
        own ->
            turnsLeft == 1
                ? State.decision(
                    ADVERSARY, path + own, List.of(0, 1), reward -> State.terminal(-reward))
                : State.decision(
                    ADVERSARY,
                    path + own,
                    moves,
                    reply -> turn(moves, path + own + " " + reply + " ", turnsLeft - 1)));
  }
}
