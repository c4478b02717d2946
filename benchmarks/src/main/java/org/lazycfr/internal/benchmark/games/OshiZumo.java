package org.lazycfr.internal.benchmark.games;

import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;

/** A game of simultaneous moves, in which nothing stays hidden. */
public final class OshiZumo implements Game {
  private static final int COINS = 11;
  private static final int STEPS_TO_EDGE = 3;

  @Override
  public String name() {
    return "oshi-zumo";
  }

  @Override
  public String description() {
    return "Both pay a sealed bid, and the higher one pushes a wrestler towards the other's edge";
  }

  @Override
  public State root(Arguments arguments) {
    return bout("", 0, COINS, COINS);
  }

  private static State bout(String past, int lead, int first, int second) {
    if (Math.abs(lead) == STEPS_TO_EDGE || first + second == 0) {
      return State.terminal(Integer.signum(lead));
    }
    return State.decision(
        0,
        past,
        bids(first),
        mine ->
            State.decision(
                1,
                past,
                bids(second),
                yours ->
                    bout(
                        past + mine + "-" + yours + " ",
                        lead + Integer.signum(mine - yours),
                        first - mine,
                        second - yours)));
  }

  private static List<Integer> bids(int coins) {
    return IntStream.rangeClosed(Math.min(1, coins), coins).boxed().toList();
  }
}
