package org.lazycfr.internal.exact;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.internal.proof.GameNumbers;

/**
 * A game's sequence-form payoff matrix in fractions, with one entry for each pair of sequences. It
 * is shifted and scaled so that its largest entry is 1 in size, which changes no equilibrium.
 */
final class ExactPayoffs {
  private final CompiledGame game;
  private final IntArrayList[] sequences = {new IntArrayList(), new IntArrayList()};

  /** By entry, a place in {@link #distinct}. Most games have few distinct entries. */
  private final int[] places;

  private final List<BigFraction> distinct;
  private final double[] rounded;
  private final BigFraction shift;
  private final BigFraction scale;

  ExactPayoffs(CompiledGame game, GameNumbers numbers, Runnable progress) {
    this.game = game;
    HistoryTree tree = game.histories();
    DoubleSummaryStatistics payoffs =
        IntStream.range(0, tree.size())
            .filter(history -> tree.actor(history) == HistoryTree.TERMINAL)
            .mapToDouble(tree::payoff)
            .summaryStatistics();
    // The payoff nearest to 0 within their range, so that a matrix with many zeros keeps them.
    shift = numbers.payoff(Math.max(payoffs.getMin(), Math.min(0, payoffs.getMax())));
    Long2ObjectMap<BigFraction> sums = new Long2ObjectLinkedOpenHashMap<>();
    BigFraction[] reach = new BigFraction[tree.size()];
    reach[0] = BigFraction.ONE;
    Table<BigFraction, Double, BigFraction> products = HashBasedTable.create();
    tree.walk(
        (history, sequence0, sequence1, chanceReach) -> {
          if (history % 4096 == 0) {
            progress.run();
          }

          if (tree.actor(history) == HistoryTree.TERMINAL) {
            BigFraction weight =
                products
                    .row(reach[history])
                    .computeIfAbsent(
                        tree.payoff(history),
                        payoff -> numbers.payoff(payoff).subtract(shift).multiply(reach[history]));
            if (weight.signum() != 0) {
              sums.merge((long) sequence0 << Integer.SIZE | sequence1, weight, BigFraction::add);
            }
          } else if (tree.actor(history) == HistoryTree.CHANCE) {
            List<BigFraction> odds =
                numbers.chance(tree.moves(history), move -> tree.probability(history, move));
            for (int move = 0; move < odds.size(); move++) {
              reach[tree.firstChild(history) + move] = reach[history].multiply(odds.get(move));
            }
          } else {
            int first = tree.firstChild(history);
            Arrays.fill(reach, first, first + tree.moves(history), reach[history]);
          }
        });
    sums.values().removeIf(sum -> sum.signum() == 0);
    Map<BigFraction, Integer> numbered = new LinkedHashMap<>();
    places =
        sums.values().stream()
            .mapToInt(sum -> numbered.computeIfAbsent(sum, absent -> numbered.size()))
            .toArray();
    for (long pair : sums.keySet()) {
      sequences[0].add((int) (pair >> Integer.SIZE));
      sequences[1].add((int) pair);
    }
    scale =
        numbered.keySet().stream()
            .map(BigFraction::abs)
            .max(Comparator.naturalOrder())
            .orElse(BigFraction.ONE);
    distinct = numbered.keySet().stream().map(sum -> sum.divide(scale)).toList();
    rounded = distinct.stream().mapToDouble(BigFraction::doubleValue).toArray();
  }

  InfosetTree infosets(int player) {
    return game.infosets(player);
  }

  int entries() {
    return places.length;
  }

  int sequence(int player, int entry) {
    return sequences[player].getInt(entry);
  }

  BigFraction exact(int player, int entry) {
    BigFraction weight = distinct.get(places[entry]);
    return player == 0 ? weight : weight.negate();
  }

  double rounded(int player, int entry) {
    return player == 0 ? rounded[places[entry]] : -rounded[places[entry]];
  }

  /**
   * What each of the player's sequences earns at its own leaves against a plan, to so many
   * decimals.
   */
  BigDecimal[] leafRewards(int player, BigDecimal[] opponentPlan, int decimals) {
    List<BigDecimal> weights =
        distinct.stream()
            .map(
                weight ->
                    weight
                        .multiply(1 - 2 * player)
                        .bigDecimalValue(decimals, RoundingMode.HALF_EVEN))
            .toList();
    BigDecimal[] rewards = new BigDecimal[infosets(player).sequences()];
    Arrays.fill(rewards, BigDecimal.ZERO.setScale(2 * decimals));
    for (int entry = 0; entry < entries(); entry++) {
      BigDecimal reach = opponentPlan[sequence(1 - player, entry)];
      if (reach.signum() != 0) {
        int own = sequence(player, entry);
        rewards[own] = rewards[own].add(weights.get(places[entry]).multiply(reach));
      }
    }
    return rewards;
  }

  /** One of the matrix's values for the player, in the game's own payoffs. */
  BigFraction inPayoffs(int player, BigFraction value) {
    return value.multiply(scale).add(shift.multiply(1 - 2 * player));
  }

  double scale() {
    return scale.doubleValue();
  }
}
