package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A strategy for each player, with what a best response wins against it. Those two numbers bound
 * the game's value, and add up to the pair's NashConv.
 */
record BoundedProfile(List<BoundedStrategy> byPlayer) {
  /** A strategy, with the opponent's payoff from a best response to it. */
  record BoundedStrategy(SparseStrategy strategy, double conceded) {}

  /** The fallbacks, of which nothing is known. */
  static BoundedProfile unknown(Fallback fallback) {
    return new BoundedProfile(
        Collections.nCopies(
            2, new BoundedStrategy(SparseStrategy.of(fallback), Double.POSITIVE_INFINITY)));
  }

  /** The strategies, with each player's response to the other. */
  static BoundedProfile of(
      List<SparseStrategy> strategies, List<BestResponses.Response> responses) {
    return new BoundedProfile(
        List.of(
            new BoundedStrategy(strategies.get(0), responses.get(1).value()),
            new BoundedStrategy(strategies.get(1), responses.get(0).value())));
  }

  double low() {
    return 0 - byPlayer.get(0).conceded();
  }

  double high() {
    return byPlayer.get(1).conceded();
  }

  double nashConv() {
    return Math.max(0, high() - low());
  }

  List<SparseStrategy> strategies() {
    return List.of(byPlayer.get(0).strategy(), byPlayer.get(1).strategy());
  }

  /** Each player's safer strategy of the two. */
  BoundedProfile improvedBy(BoundedProfile other) {
    return new BoundedProfile(
        IntStream.of(0, 1)
            .mapToObj(
                player ->
                    (other.byPlayer.get(player).conceded() < byPlayer.get(player).conceded()
                            ? other
                            : this)
                        .byPlayer.get(player))
            .toList());
  }

  /** Saves and returns this pair, or returns the one that was saved. */
  BoundedProfile transfer(CheckpointCodec codec, KnownInfosets known) {
    List<BoundedStrategy> saved = new ArrayList<>();
    for (BoundedStrategy bounded : byPlayer) {
      saved.add(
          new BoundedStrategy(
              bounded.strategy().transfer(codec, saved.size(), known),
              codec.transfer(bounded.conceded())));
    }
    return new BoundedProfile(saved);
  }
}
