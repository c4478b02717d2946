package org.lazycfr.internal.growing;

import java.util.List;

/**
 * A strategy for each player, with what a best response wins against it. Those two numbers bound
 * the game's value, and add up to the profile's NashConv.
 */
record BoundedProfile(BoundedStrategy first, BoundedStrategy second) {
  /** A strategy, with the opponent's payoff from a best response to it. */
  record BoundedStrategy(SparseStrategy strategy, double conceded) {
    BoundedStrategy orSafer(BoundedStrategy other) {
      return other.conceded < conceded ? other : this;
    }

    BoundedStrategy transfer(CheckpointCodec codec, int player, KnownInfosets known) {
      return new BoundedStrategy(strategy.transfer(codec, player, known), codec.transfer(conceded));
    }
  }

  /** Both players play the fallback, and nothing is known of what that concedes. */
  static BoundedProfile unknown(Fallback fallback) {
    BoundedStrategy either =
        new BoundedStrategy(SparseStrategy.of(fallback), Double.POSITIVE_INFINITY);
    return new BoundedProfile(either, either);
  }

  /** The strategies, with each player's response to the other. */
  static BoundedProfile of(
      List<SparseStrategy> strategies, List<BestResponses.Response> responses) {
    return new BoundedProfile(
        new BoundedStrategy(strategies.get(0), responses.get(1).value()),
        new BoundedStrategy(strategies.get(1), responses.get(0).value()));
  }

  double low() {
    return 0 - first.conceded();
  }

  double high() {
    return second.conceded();
  }

  double nashConv() {
    return Math.max(0, high() - low());
  }

  List<SparseStrategy> strategies() {
    return List.of(first.strategy(), second.strategy());
  }

  /** Each player's safer strategy of the two profiles. */
  BoundedProfile improvedBy(BoundedProfile other) {
    return new BoundedProfile(first.orSafer(other.first), second.orSafer(other.second));
  }

  /** Saves and returns this profile, or returns the one that was saved. */
  BoundedProfile transfer(CheckpointCodec codec, KnownInfosets known) {
    return new BoundedProfile(first.transfer(codec, 0, known), second.transfer(codec, 1, known));
  }
}
