package org.lazycfr.internal.ranges;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;

/**
 * Finds the permutations of the deck that a game declares, and that its board, ranges and locks
 * keep.
 */
final class Symmetries {
  private static final int MOST = 5040;

  private Symmetries() {}

  /** The usable permutations form a group, and the identity is first. */
  static List<Permutation> usable(String name, CardTable table, RangeLocks locks) {
    long board = table.board().stream().mapToLong(card -> 1L << card).sum();
    List<Map<Long, Double>> ranges =
        table.handsBeside(0).stream()
            .map(hands -> hands.stream().collect(Collectors.toMap(Hand::mask, Hand::weight)))
            .toList();
    return declared(name, table).stream()
        .filter(
            symmetry ->
                symmetry.ofMask(board) == board
                    && ranges.stream().allMatch(range -> keeps(symmetry, range))
                    && locks.survive(symmetry, table))
        .toList();
  }

  private static boolean keeps(Permutation symmetry, Map<Long, Double> weights) {
    return weights.entrySet().stream()
        .allMatch(hand -> hand.getValue().equals(weights.get(symmetry.ofMask(hand.getKey()))));
  }

  private static List<Permutation> declared(String name, CardTable table) {
    List<Integer> cards = IntStream.range(0, table.deck().size()).boxed().toList();
    List<Permutation> generators = new ArrayList<>();
    for (IntUnaryOperator symmetry : table.symmetries()) {
      List<Integer> images = cards.stream().map(symmetry::applyAsInt).toList();
      if (!images.stream().sorted().toList().equals(cards)) {
        throw new BadInputException(
            name + " declares a symmetry that is no permutation of its deck: " + images);
      }
      generators.add(new Permutation(cards.size(), images::get));
    }
    List<Permutation> group = new ArrayList<>(List.of(Permutation.identity(cards.size())));
    Set<Permutation> known = new HashSet<>(group);
    for (int i = 0; i < group.size(); i++) {
      Permutation member = group.get(i);
      generators.stream().map(member::after).filter(known::add).forEach(group::add);
      if (group.size() > MOST) {
        throw new BadInputException(
            name
                + " declares symmetries that together give more than the limit of "
                + MOST
                + ". Leave some out.");
      }
    }
    return group;
  }
}
