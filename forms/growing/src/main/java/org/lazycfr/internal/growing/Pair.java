package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A strategy for each player, with what a best response wins against it. Those two numbers bound
 * the game's value, and add up to the pair's NashConv.
 */
record Pair(List<Defence> byPlayer) {
  /** A strategy, with the opponent's payoff from a best response to it. */
  record Defence(SparseStrategy strategy, double conceded) {}

  /** The fallbacks, of which nothing is known. */
  static Pair unknown(Fallback fallback) {
    return new Pair(
        Collections.nCopies(2, new Defence(SparseStrategy.of(fallback), Double.POSITIVE_INFINITY)));
  }

  /** The strategies, with each player's response to the other. */
  static Pair of(List<SparseStrategy> strategies, List<Responses.Answer> responses) {
    return new Pair(
        List.of(
            new Defence(strategies.get(0), responses.get(1).value()),
            new Defence(strategies.get(1), responses.get(0).value())));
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
  Pair improvedBy(Pair other) {
    return new Pair(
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
  Pair transfer(Words words, KnownInfosets known) {
    List<Defence> saved = new ArrayList<>();
    for (Defence defence : byPlayer) {
      saved.add(
          new Defence(
              defence.strategy().transfer(words, saved.size(), known),
              words.transfer(defence.conceded())));
    }
    return new Pair(saved);
  }
}
