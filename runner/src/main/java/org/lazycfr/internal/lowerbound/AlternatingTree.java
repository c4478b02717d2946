package org.lazycfr.internal.lowerbound;

import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;

/**
 * A full tree with perfect information in which the learner, player 0, moves first and last, and
 * chance stands in for the adversary between its turns. Only its shape is used.
 */
record AlternatingTree(int actions, int depth) implements Game {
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
        0,
        path,
        moves,
        own ->
            turnsLeft == 1
                ? State.terminal(0)
                : State.chance(
                    moves, reply -> turn(moves, path + own + " " + reply + " ", turnsLeft - 1)));
  }
}
