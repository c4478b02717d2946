package org.lazycfr.internal.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.form.LegalActions;

/**
 * Lists the legal actions at a range game's decisions, following only the first card of each deal.
 */
final class PublicActionLister {
  private PublicActionLister() {}

  static List<LegalActions> of(RangeNode root) {
    Map<Integer, List<LegalActions>> byStreet = new TreeMap<>();
    add(root, new ArrayList<>(), byStreet);
    return byStreet.values().stream().flatMap(List::stream).toList();
  }

  private static void add(
      RangeNode node, List<String> path, Map<Integer, List<LegalActions>> byStreet) {
    boolean isDecision = node.kind() == PublicState.Kind.DECISION;
    if (isDecision) {
      byStreet
          .computeIfAbsent(node.board().street(), street -> new ArrayList<>())
          .add(new LegalActions(List.copyOf(path), node.player(), node.labels()));
    }
    for (int move = 0; move < (isDecision ? node.moves() : Math.min(1, node.moves())); move++) {
      path.add(node.labels().get(move));
      add(node.child(move), path, byStreet);
      path.remove(path.size() - 1);
    }
  }
}
