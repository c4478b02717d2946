package org.lazycfr.internal.benchmark.games;

import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;

/** A game of public offers and private values. */
public final class Haggling implements Game {
  private static final List<Integer> WORTHS = List.of(1, 3, 5, 7);
  private static final int HIGHEST_PRICE = 15;
  private static final int SELL = 0;

  @Override
  public String name() {
    return "haggling";
  }

  @Override
  public String description() {
    return "Each knows the worth of half a firm, and either outbids the other for it or sells";
  }

  @Override
  public State root(Arguments arguments) {
    return State.chance(
        WORTHS, first -> State.chance(WORTHS, second -> turn(List.of(first, second), 0, 0, "")));
  }

  private static State turn(List<Integer> halves, int player, int price, String offers) {
    List<Integer> moves =
        IntStream.rangeClosed(0, HIGHEST_PRICE)
            .filter(move -> move == SELL || move > price)
            .boxed()
            .toList();
    int sellersGain = price - halves.get(0) - halves.get(1);
    return State.decision(
        player,
        halves.get(player) + ":" + offers,
        moves,
        move ->
            move == SELL
                ? State.terminal(player == 0 ? sellersGain : -sellersGain)
                : turn(halves, 1 - player, move, offers + " " + move));
  }
}
