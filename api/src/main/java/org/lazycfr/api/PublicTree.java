package org.lazycfr.api;

import java.util.List;
import java.util.function.Supplier;

/**
 * A checked {@link RangeGame}, as a {@link RangeSolver} sees it. It never changes, and runs share
 * it.
 */
@Stable(since = "0.2.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface PublicTree {
  Node root();

  /** Both players' decisions, depth first. */
  List<Node> decisions();

  /** The hands of both players, summed over all public states. */
  long nodes();

  int maxActions();

  /** The most hands that a player has at any state. */
  default int maxHands() {
    return Math.max(root().hands(0).size(), root().hands(1).size());
  }

  /** Whether the user has fixed the strategy of any hand at a decision. */
  default boolean hasLocks(Node decision) {
    return false;
  }

  /** Overwrites each locked hand's number with the probability that it must give the action. */
  default void applyLocks(Node decision, int action, double[] byHand) {}

  /** A new walk, which shares out a deal's cards among the workers, with a visitor for each. */
  Walk newWalk(Workers workers, Supplier<Visitor> visitors);

  /** A public state. */
  interface Node {
    PublicState.Kind kind();

    /** The player who chooses at a decision. */
    int player();

    /** The actions of a decision, or the cards that a deal can bring. At a leaf there are none. */
    int moves();

    Node child(int move);

    /** Player 0's payoff at a fold, or the stake of a showdown. */
    double payoff();

    /** At a deal, the probability of each card that neither hand holds. */
    double probability();

    /** The player's hands that are possible here. */
    Hands hands(int player);

    /** A decision's place among the {@link #decisions}. */
    int index();

    /** The number of the infoset of a decision's hand 0. Those of the other hands follow it. */
    int firstInfoset();

    /** A decision's sequence for an action of hand 0. Those of the other hands follow it. */
    int firstSequence(int action);
  }

  /** A player's hands on one board, numbered from 0. Where there is a showdown, weakest first. */
  interface Hands {
    /** The bound on what {@link #card} returns. */
    int CARDS = 128;

    /**
     * Rounds a difference of sums of reach to about 13 digits of their total. A hand that blocks
     * all the reach then meets exactly none. Regret matching knows no scale, and would follow the
     * noise.
     */
    static double withoutNoise(double difference, double total) {
      return (difference + 256 * total) - 256 * total;
    }

    int size();

    /** A hand's card 0 or 1. A hand of one card has a second that only its twin shares. */
    int card(int hand, int which);

    /** The number of weaker strengths that either player has on this board. */
    int rank(int hand);

    /** The opponent's hand with the same cards, or else the number of the opponent's hands. */
    int twin(int hand);

    /** The hand's weight, scaled so that those at the root add up to 1. */
    double weight(int hand);

    /** Times the weight of an opponent's hand, this is the probability that the two are dealt. */
    double chance(int hand);

    /** The hand's number before the latest card was dealt. */
    int before(int hand);

    /** The hand with that number before the latest card, or -1 if the card rules it out. */
    int after(int earlierHand);
  }

  /** A pass over every public state with every hand. One thread starts it at a time. */
  interface Walk {
    /** Shows the visitors the player's decisions, children first, and returns the root's value. */
    double run(int player);
  }

  /** One thread's part in a walk. Arrays are indexed by hand, and may be longer than the hands. */
  interface Visitor {
    /**
     * The action's probabilities at either player's decision. They are read before the next call.
     */
    double[] strategy(Node decision, int action);

    /**
     * Adds to {@code values} what each hand gets at the walking player's decision.
     *
     * @param ownReach the product of the player's own probabilities on the way here
     * @param rewards by action, the counterfactual rewards, which the visitor may overwrite. Any
     *     rows past the decision's actions are empty.
     */
    void visit(Node decision, double[] ownReach, double[][] rewards, double[] values);
  }
}
