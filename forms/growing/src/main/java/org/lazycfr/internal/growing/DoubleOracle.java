package org.lazycfr.internal.growing;

import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.PayoffBounds;

/**
 * One double oracle: both players' restrictions under one fallback, and how finely their restricted
 * games are solved.
 *
 * <p>It converges if its solver does. An action's k-th drop takes 4ᵏ times as many phases as its
 * first. So of the first n phases, only a multiple of log n can drop or allow anything. In any
 * other phase the best responses lie within the restricted game, and the whole game's NashConv is
 * that of the restricted one. If such a phase does not halve NashConv, it halves {@link #fineness}.
 */
final class DoubleOracle {
  /** A phase ends at this share of the best NashConv so far, or at half the target. */
  private static final double GOAL = 0.25;

  /**
   * A sequence is not played if its probability is under this share of NashConv, in units of the
   * payoffs' range.
   */
  private static final double FLOOR = 0.002;

  /** The n-th phase ends after n times so many rounds, if it has not come to its goal. */
  private static final int ROUNDS_PER_PHASE = 8;

  /** A phase that is so many times worse than the best before it shows that holes keep opening. */
  private static final double SETBACK = 2;

  private final List<Restriction> restrictions;

  /**
   * The best profile so far by the phases' own responses, which may have pruned by guessed payoff
   * bounds.
   */
  private BoundedProfile promising;

  /** Scales the goal and the floor. It halves when a phase finds nothing new and gains little. */
  private double fineness = 1;

  private boolean hasHadSetback;

  private long phases;
  private long nodes;

  DoubleOracle(Fallback fallback, KnownInfosets known) {
    restrictions =
        List.of(new Restriction(0, fallback, known), new Restriction(1, fallback, known));
    promising = BoundedProfile.unknown(fallback);
  }

  List<Restriction> restrictions() {
    return restrictions;
  }

  BoundedProfile promising() {
    return promising;
  }

  long phases() {
    return phases;
  }

  /** The nodes that its phases have touched. */
  long nodes() {
    return nodes;
  }

  void playRound(Phase phase, double target, double resolution) {
    double goal = fineness * Math.max(GOAL * promising.nashConv(), target / 2);
    phase.playRound(Math.max(goal, resolution), ROUNDS_PER_PHASE * (phases + 1) / fineness);
  }

  double floor(double target, PayoffBounds extremes) {
    double share =
        Math.max(promising.nashConv(), target) / (extremes.greatest() - extremes.least());
    return fineness * FLOOR * (share < 0.5 ? share : 0.5);
  }

  /**
   * The player's strategy in the whole game, from a phase's plan. Holes open where the opponent no
   * longer goes, and each phase has other ones. So after a setback the plan is blended with the
   * best so far, in which they mostly close.
   */
  SparseStrategy strategyWith(RestrictedGame game, int player, double[] plan, double floor) {
    double[] blend = plan;
    if (hasHadSetback) {
      double[] best = game.planOf(player, promising.strategies().get(player));
      blend =
          IntStream.range(0, plan.length)
              .mapToDouble(i -> plan[i] + fineness / 2 * (best[i] - plan[i]))
              .toArray();
    }
    return restrictions
        .get(player)
        .strategyWith(game.allowedActions().get(player), game.sparse(player, blend, floor));
  }

  /** Asks for each player's best response to the other's strategy. */
  List<BestResponses.Request> requests(List<SparseStrategy> strategies) {
    return List.of(
        new BestResponses.Request(0, strategies.get(1).forWalks(), restrictions.get(0), true),
        new BestResponses.Request(1, strategies.get(0).forWalks(), restrictions.get(1), true));
  }

  /**
   * Takes what a phase has found.
   *
   * @param averages by player and infoset of the restricted game
   */
  void grow(
      RestrictedGame game,
      List<List<MoveDistribution>> averages,
      List<BestResponses.Response> responses,
      BoundedProfile best,
      long phaseNodes) {
    boolean grown = false;
    for (int player = 0; player < 2; player++) {
      for (int infoset = 0; infoset < averages.get(player).size(); infoset++) {
        game.allowedActions().get(player).get(infoset).endPhase(averages.get(player).get(infoset));
      }
      grown |= restrictions.get(player).allow(responses.get(player).additions());
    }
    if (!grown && best.nashConv() > promising.nashConv() / 2) {
      fineness /= 2;
    }
    double conceded = responses.get(0).value() + responses.get(1).value();
    hasHadSetback |= conceded > SETBACK * best.nashConv();
    promising = best;
    phases++;
    nodes += phaseNodes;
  }

  void transfer(CheckpointCodec codec, KnownInfosets known) {
    restrictions.forEach(own -> own.transfer(codec));
    promising = promising.transfer(codec, known);
    fineness = codec.transfer(fineness);
    hasHadSetback = codec.transfer(hasHadSetback);
    phases = codec.transfer(phases);
    nodes = codec.transfer(nodes);
  }
}
