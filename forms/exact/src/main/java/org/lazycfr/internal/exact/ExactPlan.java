package org.lazycfr.internal.exact;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.lazycfr.api.InfosetTree;

/**
 * A plan in fractions.
 *
 * @param claim what it guarantees, in the game's own payoffs, if its ties were rightly judged
 */
record ExactPlan(List<BigFraction> played, BigFraction claim) {
  /** What is left free is rounded to a grid that is so much finer than a tie. */
  private static final double GRID_SHARE = 1e-3;

  /**
   * The plan in fractions that a precise one stands for. Its unplayed sequences stay unplayed, and
   * the opponent's replies that nearly tie do so exactly. It is nothing if that cannot be.
   *
   * @param tie the most that a reply may fall short by, and still tie
   */
  static Optional<ExactPlan> near(
      PrecisePlan near, ExactPayoffs payoffs, double tie, Runnable progress) {
    // The unknowns are the player's sequences, and then what it wins at each infoset of the
    // opponent.
    int sequences = near.played.length;
    InfosetTree replies = payoffs.infosets(1 - near.player);
    LinearSystem system = new LinearSystem(sequences + replies.size());
    addFlows(system, payoffs.infosets(near.player), near.played);
    Int2ObjectMap<BigFraction> atRoot = addTies(system, near, payoffs, tie);
    BigInteger grid = BigInteger.ONE.shiftLeft(-Math.getExponent(GRID_SHARE * tie));
    IntFunction<BigDecimal> precisely =
        unknown ->
            unknown < sequences ? near.precisely(unknown) : near.winningsAt(unknown - sequences);
    return system
        .solve(unknown -> onGrid(precisely.apply(unknown), grid), progress)
        .map(
            values ->
                new ExactPlan(
                    List.of(values).subList(0, sequences),
                    payoffs.inPayoffs(near.player, sum(atRoot, values))))
        .filter(plan -> plan.played().stream().allMatch(each -> each.signum() >= 0));
  }

  private static void addFlows(LinearSystem system, InfosetTree tree, double[] played) {
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      if (played[tree.parentSequence(infoset)] > 0) {
        Int2ObjectMap<BigFraction> flow = new Int2ObjectOpenHashMap<>();
        flow.put(tree.parentSequence(infoset), BigFraction.MINUS_ONE);
        IntStream.range(
                tree.firstSequence(infoset), tree.firstSequence(infoset) + tree.actions(infoset))
            .filter(sequence -> played[sequence] > 0)
            .forEach(sequence -> flow.put(sequence, BigFraction.ONE));
        system.add(flow);
      }
    }
  }

  /**
   * Adds an equation for each reply that a best response may play, and returns the sum that the
   * player wins.
   */
  private static Int2ObjectMap<BigFraction> addTies(
      LinearSystem system, PrecisePlan near, ExactPayoffs payoffs, double tie) {
    InfosetTree replies = payoffs.infosets(1 - near.player);
    boolean[] isBest = new boolean[replies.sequences()];
    isBest[0] = true;
    for (int infoset = 0; infoset < replies.size(); infoset++) {
      for (int action = 0; action < replies.actions(infoset); action++) {
        int reply = replies.firstSequence(infoset) + action;
        isBest[reply] = isBest[replies.parentSequence(infoset)] && near.shortfalls[reply] <= tie;
      }
    }
    List<Int2ObjectMap<BigFraction>> winnings =
        Stream.<Int2ObjectMap<BigFraction>>generate(() -> new Int2ObjectOpenHashMap<>(0))
            .limit(isBest.length)
            .toList();
    for (int entry = 0; entry < payoffs.entries(); entry++) {
      int own = payoffs.sequence(near.player, entry);
      int reply = payoffs.sequence(1 - near.player, entry);
      if (isBest[reply] && near.played[own] > 0) {
        winnings.get(reply).put(own, payoffs.exact(near.player, entry));
      }
    }
    for (int infoset = replies.size() - 1; infoset >= 0; infoset--) {
      int first = replies.firstSequence(infoset);
      int[] best =
          IntStream.range(first, first + replies.actions(infoset))
              .filter(reply -> isBest[reply])
              .toArray();
      if (Arrays.stream(best).anyMatch(reply -> !winnings.get(reply).isEmpty())) {
        int atInfoset = near.played.length + infoset;
        winnings.get(replies.parentSequence(infoset)).put(atInfoset, BigFraction.ONE);
        for (int reply : best) {
          winnings.get(reply).put(atInfoset, BigFraction.MINUS_ONE);
          system.add(winnings.get(reply));
        }
      }
    }
    return winnings.get(0);
  }

  private static BigFraction onGrid(BigDecimal number, BigInteger grid) {
    return new BigFraction(
        number.multiply(new BigDecimal(grid)).setScale(0, RoundingMode.HALF_EVEN).toBigInteger(),
        grid);
  }

  private static BigFraction sum(Int2ObjectMap<BigFraction> terms, BigFraction[] values) {
    return terms
        .keySet()
        .intStream()
        .mapToObj(unknown -> terms.get(unknown).multiply(values[unknown]))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
