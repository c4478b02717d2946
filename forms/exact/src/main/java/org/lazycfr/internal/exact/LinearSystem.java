package org.lazycfr.internal.exact;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Sparse equations in fractions, each of which says that a sum is 0. Unknown 0 is the constant 1.
 * They are solved by Gaussian elimination, in an order that keeps them sparse.
 */
final class LinearSystem {
  private static final int CONSTANT = 0;

  private record Pivot(Int2ObjectMap<BigFraction> row, int unknown) {}

  private final List<Int2ObjectMap<BigFraction>> rows = new ArrayList<>();

  /** By unknown, the rows that have it and are not yet eliminated. */
  private final IntSet[] rowsWith;

  /** The rows that are not yet eliminated, each as its length above its number. */
  private final TreeSet<Long> shortestFirst = new TreeSet<>();

  /** Unknowns that may be in one row only. Eliminating such a row changes no other. */
  private final IntArrayList lonely = new IntArrayList();

  LinearSystem(int unknowns) {
    rowsWith = Stream.generate(IntOpenHashSet::new).limit(unknowns).toArray(IntSet[]::new);
    IntStream.range(1, unknowns).forEach(lonely::add);
  }

  /** Takes over an equation's coefficients, by unknown. None is 0. */
  void add(Int2ObjectMap<BigFraction> row) {
    row.keySet().forEach(unknown -> rowsWith[unknown].add(rows.size()));
    rows.add(row);
    shortestFirst.add(rank(rows.size() - 1));
  }

  /**
   * The unknowns, or nothing if the equations contradict each other.
   *
   * @param guess gives those that the equations leave free
   */
  Optional<BigFraction[]> solve(IntFunction<BigFraction> guess, Runnable progress) {
    Deque<Pivot> pivots = new ArrayDeque<>();
    while (!shortestFirst.isEmpty()) {
      progress.run();
      int number = nextRow();
      Int2ObjectMap<BigFraction> row = rows.get(number);
      shortestFirst.remove(rank(number));
      row.keySet().forEach(unknown -> leave(unknown, number));
      Optional<Integer> rarest =
          row.keySet()
              .intStream()
              .filter(unknown -> unknown != CONSTANT)
              .boxed()
              .min(Comparator.comparingInt(unknown -> rowsWith[unknown].size()));
      if (rarest.isPresent()) {
        pivots.push(new Pivot(row, rarest.get()));
        eliminate(row, rarest.get());
      } else if (!row.isEmpty()) {
        return Optional.empty();
      }
    }
    BigFraction[] values = new BigFraction[rowsWith.length];
    pivots.forEach(pivot -> values[pivot.unknown()] = BigFraction.ZERO);
    Arrays.setAll(
        values, unknown -> values[unknown] == null ? guess.apply(unknown) : values[unknown]);
    values[CONSTANT] = BigFraction.ONE;
    for (Pivot pivot : pivots) {
      progress.run();
      BigFraction rest = BigFraction.ZERO;
      for (Int2ObjectMap.Entry<BigFraction> term : pivot.row().int2ObjectEntrySet()) {
        rest = rest.subtract(term.getValue().multiply(values[term.getIntKey()]));
      }
      values[pivot.unknown()] = rest.divide(pivot.row().get(pivot.unknown()));
    }
    return Optional.of(values);
  }

  private int nextRow() {
    while (!lonely.isEmpty()) {
      IntSet with = rowsWith[lonely.popInt()];
      if (with.size() == 1) {
        return with.iterator().nextInt();
      }
    }
    return shortestFirst.first().intValue();
  }

  private void eliminate(Int2ObjectMap<BigFraction> row, int pivot) {
    for (int number : rowsWith[pivot].toIntArray()) {
      Int2ObjectMap<BigFraction> target = rows.get(number);
      shortestFirst.remove(rank(number));
      BigFraction factor = target.get(pivot).divide(row.get(pivot));
      for (Int2ObjectMap.Entry<BigFraction> term : row.int2ObjectEntrySet()) {
        int unknown = term.getIntKey();
        BigFraction left =
            target
                .getOrDefault(unknown, BigFraction.ZERO)
                .subtract(factor.multiply(term.getValue()));
        if (left.signum() == 0) {
          target.remove(unknown);
          leave(unknown, number);
        } else {
          target.put(unknown, left);
          rowsWith[unknown].add(number);
        }
      }
      shortestFirst.add(rank(number));
    }
  }

  private void leave(int unknown, int row) {
    rowsWith[unknown].remove(row);
    if (unknown != CONSTANT && rowsWith[unknown].size() == 1) {
      lonely.add(unknown);
    }
  }

  private long rank(int row) {
    return (long) rows.get(row).size() << Integer.SIZE | row;
  }
}
