package org.lazycfr.internal.exact;

import com.google.common.math.DoubleMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.histories.SequenceForm;

/**
 * One player's plan to many more digits than a double has, with how the opponent stands against it.
 * Small numbers are what the next linear program needs, and doubles hold those well.
 */
final class PrecisePlan {
  /** A plan has so many more decimals than its radius. */
  private static final int SPARE_DECIMALS = 30;

  final int player;

  /** By sequence, the probability that the player plays it. */
  final double[] played;

  /** By the opponent's sequence, how much less it earns than the best at its infoset. */
  final double[] shortfalls;

  /** What the player wins against a best response in this game. */
  final BigDecimal guarantee;

  private final ExactPayoffs payoffs;
  private final BigDecimal[] plan;

  /** By the opponent's infoset, what the opponent wins from there on with best play. */
  private final BigDecimal[] conceded;

  /**
   * The plan that is in proportion to the weights at each infoset, or else plays the first action.
   */
  private PrecisePlan(ExactPayoffs payoffs, int player, BigDecimal[] weights, int decimals) {
    this.payoffs = payoffs;
    this.player = player;
    plan = normalized(payoffs.infosets(player), weights, decimals);
    played =
        Arrays.stream(plan)
            .mapToDouble(each -> each.signum() == 0 ? 0 : each.doubleValue())
            .toArray();
    BigDecimal[] rewards = payoffs.leafRewards(1 - player, plan, decimals);
    shortfalls = new double[rewards.length];
    InfosetTree replies = payoffs.infosets(1 - player);
    conceded = new BigDecimal[replies.size()];
    for (int infoset = replies.size() - 1; infoset >= 0; infoset--) {
      int first = replies.firstSequence(infoset);
      int end = first + replies.actions(infoset);
      BigDecimal best = Collections.max(Arrays.asList(rewards).subList(first, end));
      conceded[infoset] = best;
      for (int sequence = first; sequence < end; sequence++) {
        shortfalls[sequence] = roughly(best.subtract(rewards[sequence]));
      }
      rewards[replies.parentSequence(infoset)] = rewards[replies.parentSequence(infoset)].add(best);
    }
    guarantee = rewards[0].negate();
  }

  /**
   * The plan without its sequences under the floor, unless such a one is the likeliest at its
   * infoset.
   */
  static PrecisePlan of(ExactPayoffs payoffs, int player, double[] plan, double floor) {
    InfosetTree tree = payoffs.infosets(player);
    BigDecimal[] weights = new BigDecimal[plan.length];
    Arrays.setAll(
        weights,
        sequence -> plan[sequence] < floor ? BigDecimal.ZERO : new BigDecimal(plan[sequence]));
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int likeliest = SequenceForm.bestSequence(tree, infoset, plan);
      weights[likeliest] = new BigDecimal(plan[likeliest]);
    }
    return new PrecisePlan(payoffs, player, weights, SPARE_DECIMALS);
  }

  /**
   * This plan after moves in units of the radius. What is left of a sequence under the noise goes.
   */
  PrecisePlan moved(double[] moves, double radius, double noise) {
    BigDecimal unit = BigDecimal.valueOf(radius);
    BigDecimal[] weights = plan.clone();
    for (int sequence = 1; sequence < plan.length; sequence++) {
      if (moves[sequence] != 0 || played[sequence] != 0) {
        weights[sequence] =
            played[sequence] / radius + moves[sequence] <= noise
                ? BigDecimal.ZERO
                : plan[sequence]
                    .add(new BigDecimal(moves[sequence]).multiply(unit))
                    .max(BigDecimal.ZERO);
      }
    }
    return new PrecisePlan(
        payoffs,
        player,
        weights,
        Math.max(plan[0].scale(), SPARE_DECIMALS - (int) Math.log10(radius)));
  }

  BigDecimal winningsAt(int opponentInfoset) {
    return conceded[opponentInfoset].negate();
  }

  BigDecimal precisely(int sequence) {
    return plan[sequence];
  }

  /**
   * A positive number to twelve digits. BigDecimal's own conversion goes through text, which is
   * slow.
   */
  private static double roughly(BigDecimal number) {
    BigInteger digits = number.unscaledValue();
    int spareBits = Math.max(0, digits.bitLength() - Long.SIZE + 1);
    return digits.shiftRight(spareBits).longValue()
        * Math.pow(2, spareBits - number.scale() * DoubleMath.log2(10));
  }

  private static BigDecimal[] normalized(InfosetTree tree, BigDecimal[] weights, int decimals) {
    BigDecimal[] plan = new BigDecimal[weights.length];
    Arrays.fill(plan, BigDecimal.ZERO.setScale(decimals));
    plan[0] = BigDecimal.ONE.setScale(decimals);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      BigDecimal reach = plan[tree.parentSequence(infoset)];
      if (reach.signum() == 0) {
        continue;
      }
      int first = tree.firstSequence(infoset);
      List<BigDecimal> own = Arrays.asList(weights).subList(first, first + tree.actions(infoset));
      BigDecimal total = own.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      plan[first] = reach;
      for (int action = 0; action < own.size() && total.signum() > 0; action++) {
        plan[first + action] =
            reach.multiply(own.get(action)).divide(total, decimals, RoundingMode.HALF_EVEN);
      }
    }
    return plan;
  }
}
