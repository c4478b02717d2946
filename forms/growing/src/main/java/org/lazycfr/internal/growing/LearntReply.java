package org.lazycfr.internal.growing;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/**
 * A reply that learns from {@link SampledGames}, for when a best response has run out of time. It
 * is Monte Carlo tree search over the replier's infosets (Silver and Veness, 2010). Beyond its tree
 * it plays the replier's own strategy. Only one thread may ask it.
 */
final class LearntReply implements WalkStrategy {
  private static final int BYTES_PER_INFOSET = 400;

  /** The weight of an action's uncertainty, in units of the payoffs' range. */
  private static final double EXPLORATION = 0.5;

  /** What it has learnt at an infoset is used once each action has had so many tries on average. */
  private static final int TRIES_TO_TRUST = 4;

  /** By action, the games that have tried it and what they have won. */
  @SuppressWarnings("ArrayRecordComponent") // The arrays are counters, and never compared.
  private record Tally(int[] tries, double[] won) {}

  private record Try(Tally tally, int action, int game) {}

  private final int player;
  private final WalkStrategy own;
  private final double least;
  private final double range;
  private final long mostInfosets;
  private final Map<String, Tally> tree = new HashMap<>();

  // The tries of the group of games in hand, and those of its games that are beyond the tree.
  private final List<Try> tries = new ArrayList<>();
  private final BitSet isBeyond = new BitSet();
  private boolean isLearning = true;

  LearntReply(int player, WalkStrategy own, PayoffBounds payoffs, long bytes) {
    this.player = player;
    this.own = own;
    least = player == 0 ? payoffs.least() : -payoffs.greatest();
    range = payoffs.greatest() - payoffs.least();
    mostInfosets = bytes / BYTES_PER_INFOSET;
  }

  /** Takes player 0's payoffs in a group of games. Until then a try counts as a loss. */
  void learn(double[] payoffs) {
    for (Try each : tries) {
      each.tally().won()[each.action()] += (player == 0 ? 1 : -1) * payoffs[each.game()] - least;
    }
    tries.clear();
    isBeyond.clear();
  }

  void stopLearning() {
    isLearning = false;
  }

  @Override
  public MoveDistribution at(int decision, Walk walk) {
    WeightedNodes alone = new WeightedNodes();
    alone.add(decision, 1);
    return at(alone, 0, 1, walk);
  }

  @Override
  public MoveDistribution at(WeightedNodes games, int game, int end, Walk walk) {
    State decision = walk.writer.stateOf(games.nodes[game]);
    Tally tally = tree.get(decision.infoset());
    if (isLearning && tally == null && !isBeyond.get(game) && tree.size() < mostInfosets) {
      tally = new Tally(new int[decision.moves()], new double[decision.moves()]);
      tree.put(decision.infoset(), tally);
      isBeyond.set(game);
    }
    if (tally == null || !(isLearning || isTrusted(tally))) {
      return own.at(games, game, end, walk);
    }
    if (!isLearning) {
      return MoveDistribution.only(Ints.indexOf(tally.tries(), Ints.max(tally.tries())));
    }
    int action = mostHopeful(tally);
    tally.tries()[action]++;
    tries.add(new Try(tally, action, game));
    return MoveDistribution.only(action);
  }

  private static boolean isTrusted(Tally tally) {
    return Arrays.stream(tally.tries()).average().orElseThrow() >= TRIES_TO_TRUST;
  }

  private int mostHopeful(Tally tally) {
    double[] hopes = new double[tally.tries().length];
    for (int action = 0; action < hopes.length; action++) {
      int tried = tally.tries()[action];
      hopes[action] =
          tried == 0
              ? Double.POSITIVE_INFINITY
              : tally.won()[action] / tried + EXPLORATION * range / Math.sqrt(tried);
    }
    return Doubles.indexOf(hopes, Doubles.max(hopes));
  }
}
