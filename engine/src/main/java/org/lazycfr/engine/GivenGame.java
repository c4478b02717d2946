package org.lazycfr.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;

/** A game that a program gives as a root state or a matrix, with no plugin class of its own. */
record GivenGame(String name, Supplier<State> start) implements Game {
  static GivenGame ofMatrix(double[][] given) {
    double[][] payoffs = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
    return new GivenGame("given-matrix", () -> rootOf(payoffs));
  }

  @Override
  public String description() {
    return "A game that a program has given";
  }

  @Override
  public State root(Arguments arguments) {
    return start.get();
  }

  private static State rootOf(double[][] payoffs) {
    if (payoffs.length == 0
        || Arrays.stream(payoffs)
            .anyMatch(row -> row.length == 0 || row.length != payoffs[0].length)) {
      throw new BadInputException(
          "a matrix needs at least one payoff, and rows that are equally long");
    }
    List<Integer> rows = IntStream.range(0, payoffs.length).boxed().toList();
    List<Integer> columns = IntStream.range(0, payoffs[0].length).boxed().toList();
    return State.decision(
        0,
        "row",
        rows,
        row ->
            State.decision(1, "column", columns, column -> State.terminal(payoffs[row][column])));
  }
}
