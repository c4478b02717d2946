package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.parallel.ThreadTeam;

/**
 * One player's reach and values in a range game, at any public state. One walk of the whole game
 * gives the values that are kept. Any other is found by a walk from its own state, which serves the
 * states below that too.
 */
final class RangeAppraisal implements PublicTree.Visitor {
  /**
   * Leaves resolve 13 digits of the opponent's whole reach. A hand that meets less than this share
   * of it would get a value with under four, and so gets none. Nor does one that meets reach so
   * small that the walk has dropped it.
   */
  private static final double LEAST_SHARE_MET = 1e-9;

  /** A walk of so many nodes takes a millisecond or two. */
  private static final long COSTLY_NODES = 200_000;

  private final RangeTree game;
  private final int player;
  private final Continuation continuation;
  private final IntPredicate isKept;
  private final Behaviour.Rows profile;
  private final DenseWalk walk;

  // Counterfactual rewards, by decision, action and hand.
  private final Map<Integer, double[][]> kept = new HashMap<>();
  private final Map<Integer, double[][]> latest = new HashMap<>();

  private boolean walkingAll;

  /**
   * {@code isKept} tells, by a decision's index, whether its values from the first walk are kept.
   */
  RangeAppraisal(
      RangeTree game,
      Behaviour profile,
      int player,
      Continuation continuation,
      IntPredicate isKept) {
    this.game = game;
    this.player = player;
    this.continuation = continuation;
    this.isKept = isKept;
    this.profile = profile.newRows();
    walk = new DenseWalk(game, new ThreadTeam(1), () -> this);
  }

  /** The few decisions whose subtrees are too large to be walked again for each question. */
  static BitSet costly(RangeTree game) {
    BitSet costly = new BitSet();
    markCostly(game.root(), costly);
    return costly;
  }

  private static long markCostly(RangeNode node, BitSet costly) {
    long nodes = (long) node.hands(0).size() + node.hands(1).size();
    for (RangeNode child : node.children()) {
      nodes += markCostly(child, costly);
    }
    if (nodes >= COSTLY_NODES && node.kind() == PublicState.Kind.DECISION) {
      costly.set(node.index());
    }
    return nodes;
  }

  @Override
  public double[] strategy(Node decision, int action) {
    return profile.of(decision, action);
  }

  @Override
  public void visit(Node decision, double[] ownReach, double[][] rewards, double[] values) {
    if (!walkingAll || isKept.test(decision.index())) {
      (walkingAll ? kept : latest).put(decision.index(), copy(decision, action -> rewards[action]));
    }
    game.locksAt(decision).level(rewards);
    double[] combined = combine(decision, rewards);
    for (int hand = 0; hand < combined.length; hand++) {
      values[hand] += combined[hand];
    }
  }

  private double[] combine(Node decision, double[][] rewards) {
    double[] combined = new double[decision.hands(player).size()];
    for (int action = 0; action < decision.moves(); action++) {
      double[] probabilities = strategy(decision, action);
      for (int hand = 0; hand < combined.length; hand++) {
        combined[hand] =
            continuation.combine(
                combined[hand], action, probabilities[hand], rewards[action][hand]);
      }
    }
    return combined;
  }

  /** Streams the player's infosets at and below a position, in the first so many streets. */
  void stream(RangePosition position, int streets, Consumer<InfosetValues> consumer) {
    if (position.street() >= streets) {
      return;
    }
    RangeNode node = position.node();
    if (node.player() == player) {
      streamAt(position, consumer);
    }
    if (node.kind() == PublicState.Kind.DEAL && position.street() + 1 == streets) {
      return;
    }
    for (int move = 0, moves = position.moves().size(); move < moves; move++) {
      if (node.kind() == PublicState.Kind.DEAL || !node.child(move).isLeaf()) {
        stream(position.after(move), streets, consumer);
      }
    }
  }

  /** Streams the infosets of one of the player's decisions. */
  void streamAt(RangePosition position, Consumer<InfosetValues> consumer) {
    RangeNode node = position.node();
    double[][] rewards = rewardsAt(position);
    double[] masses = position.masses(player);
    double[] divisors = resolved(position, masses);
    double[] reach = position.reachByHand(player, masses);
    double[][] probabilities = copy(node, action -> strategy(node, action));
    position.forEachInfoset(
        infoset -> {
          int hand = infoset.infoset() - node.firstInfoset();
          consumer.accept(
              new InfosetValues(
                  infoset,
                  position.street(),
                  game.locksAt(node).has(hand),
                  reach[hand],
                  ofHand(probabilities, hand, 1),
                  ofHand(rewards, hand, divisors[hand])));
        });
  }

  /** What each of the player's hands earns from a position on, counterfactually. */
  double[] earned(RangePosition position) {
    return position.node().player() == player
        ? combine(position.node(), rewardsAt(position))
        : walkFrom(position);
  }

  /** What each of the player's hands expects from another tree on the position's board, or NaN. */
  double[] expectedIn(RangeNode tree, RangePosition position) {
    double[] earned = walk.run(tree, player, position.arriving(1 - player));
    double[] expected = resolved(position, position.masses(player));
    Arrays.setAll(expected, hand -> earned[hand] / expected[hand]);
    return expected;
  }

  private double[][] rewardsAt(RangePosition position) {
    int decision = position.node().index();
    if (isKept.test(decision) && kept.isEmpty()) {
      walkingAll = true;
      walk.run(player);
      walkingAll = false;
    }
    if (!kept.containsKey(decision) && !latest.containsKey(decision)) {
      walkFrom(position);
    }
    return Objects.requireNonNull(kept.getOrDefault(decision, latest.get(decision)));
  }

  private double[] walkFrom(RangePosition position) {
    latest.clear();
    return walk.run(position.node(), player, position.arriving(1 - player));
  }

  /** The masses, with NaN for those that are too small to divide by. */
  private double[] resolved(RangePosition position, double[] masses) {
    double arriving = Arrays.stream(position.arriving(1 - player)).sum();
    double least = Math.max(LEAST_SHARE_MET * arriving, StreetWalk.LEAST_REACH);
    BoardHands hands = position.node().hands(player);
    return IntStream.range(0, masses.length)
        .mapToDouble(hand -> masses[hand] > least * hands.chance(hand) ? masses[hand] : Double.NaN)
        .toArray();
  }

  private double[][] copy(Node decision, IntFunction<double[]> rows) {
    double[][] copy = new double[decision.moves()][];
    Arrays.setAll(copy, action -> Arrays.copyOf(rows.apply(action), decision.hands(player).size()));
    return copy;
  }

  private static double[] ofHand(double[][] rows, int hand, double divisor) {
    double[] byAction = new double[rows.length];
    Arrays.setAll(byAction, action -> rows[action][hand] / divisor);
    return byAction;
  }
}
