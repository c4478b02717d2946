package org.lazycfr.internal.benchmark.games;

import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;

/** A deep game in which the players see almost nothing. */
public final class Pursuit implements Game {
  private static final int SIDE = 3;
  private static final int TURNS = 7;

  /** A player's cell, and its path with all that it has heard. */
  private record Walker(int cell, String knows) {
    Walker after(int next, boolean near) {
      return new Walker(next, knows + next + (near ? "!" : " "));
    }

    List<Integer> steps() {
      return IntStream.range(0, SIDE * SIDE)
          .filter(other -> distance(cell, other) == 1)
          .boxed()
          .toList();
    }
  }

  @Override
  public String name() {
    return "pursuit";
  }

  @Override
  public String description() {
    return "A hunter seeks its prey on a dark grid, and both hear when they are in one row";
  }

  @Override
  public State root(Arguments arguments) {
    return turn(TURNS, new Walker(0, ""), new Walker(SIDE * SIDE - 1, ""));
  }

  private static State turn(int left, Walker hunter, Walker prey) {
    if (hunter.cell() == prey.cell()) {
      return State.terminal(1 + (double) left / TURNS);
    }
    if (left == 0) {
      return State.terminal(-1);
    }
    return State.decision(
        0,
        hunter.knows(),
        hunter.steps(),
        mine ->
            State.decision(
                1,
                prey.knows(),
                prey.steps(),
                yours -> {
                  boolean near = mine / SIDE == yours / SIDE;
                  return turn(left - 1, hunter.after(mine, near), prey.after(yours, near));
                }));
  }

  private static int distance(int cell, int other) {
    return Math.abs(cell / SIDE - other / SIDE) + Math.abs(cell % SIDE - other % SIDE);
  }
}
