package org.lazycfr.internal.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.PublicState;

/**
 * The strategies that a user has fixed in a range game.
 *
 * @param lines by the labels of the public moves and then by a hand's cards, the probabilities of
 *     the actions
 */
public record RangeLocks(Map<List<String>, Map<Long, double[]>> lines) {
  public static final RangeLocks NONE = new RangeLocks(Map.of());

  /** Whether the symmetry takes each lock to an equal one. */
  boolean survive(Permutation symmetry, CardTable table) {
    return lines.entrySet().stream()
        .allMatch(
            line -> {
              Map<Long, double[]> image =
                  lines.getOrDefault(imageOf(line.getKey(), symmetry, table), Map.of());
              return line.getValue().entrySet().stream()
                  .allMatch(
                      hand ->
                          Arrays.equals(
                              hand.getValue(), image.get(symmetry.ofMask(hand.getKey()))));
            });
  }

  private static List<String> imageOf(List<String> moves, Permutation symmetry, CardTable table) {
    List<String> image = new ArrayList<>();
    PublicState state = table.root();
    for (String label : moves) {
      boolean isDeal = state.kind() == PublicState.Kind.DEAL;
      image.add(isDeal ? table.labelOf(symmetry.ofMask(table.cardsIn(label))) : label);
      state =
          isDeal
              ? state.afterDeal(table.cardsIn(label))
              : state.next(state.labels().indexOf(label));
    }
    return image;
  }
}
