package org.example;

import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;

/**
 * Player 0 hides a submarine in a row of cells, and player 1 has a few shots to hit it. After a
 * miss, a sonar tells which side the submarine is on, and is right four times in five.
 */
public final class Submarine implements Game {
  private static final Parameter<Integer> CELLS =
      Parameter.integer("cells", 2, 30, "cells in the row").withDefault(6);
  private static final Parameter<Integer> SHOTS =
      Parameter.integer("shots", 1, 5, "shots to fire").withDefault(3);

  @Override
  public String name() {
    return "submarine";
  }

  @Override
  public String description() {
    return "Hide and seek with an unreliable sonar";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CELLS, SHOTS);
  }

  @Override
  public State root(Arguments arguments) {
    List<Integer> cells = IntStream.rangeClosed(1, arguments.get(CELLS)).boxed().toList();
    return State.decision(
        0, "hide", cells, cell -> new Hunt(cells, cell).aim("start", arguments.get(SHOTS)));
  }

  private record Hunt(List<Integer> cells, int submarine) {
    /** The hunter's key is its log of shots and readings. It must not give the submarine away. */
    State aim(String log, int shotsLeft) {
      return State.decision(1, log, cells, shot -> fire(log, shot, shotsLeft - 1));
    }

    State fire(String log, int shot, int shotsLeft) {
      if (shot == submarine || shotsLeft == 0) {
        return State.terminal(shot == submarine ? -1 : 1);
      }
      String truth = submarine < shot ? "left" : "right";
      return State.chance(
          List.of("left", "right"),
          reading -> reading.equals(truth) ? 0.8 : 0.2,
          reading -> aim(log + " " + shot + " " + reading, shotsLeft));
    }
  }
}
