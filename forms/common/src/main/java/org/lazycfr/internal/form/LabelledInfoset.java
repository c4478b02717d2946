package org.lazycfr.internal.form;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lazycfr.api.State;

/**
 * An infoset with its key and the distinct labels of its actions. Its number is -1 in a game that
 * is not built.
 */
public record LabelledInfoset(int player, int infoset, String key, List<String> actions) {
  public static LabelledInfoset unnumbered(State decision) {
    return new LabelledInfoset(decision.player(), -1, decision.infoset(), actionsOf(decision));
  }

  /** A state's labels. One that is empty or repeated gets its position added, counted from 1. */
  public static List<String> actionsOf(State state) {
    Set<String> labels = new LinkedHashSet<>();
    for (int move = 0; move < state.moves(); move++) {
      String label = state.label(move);
      while (label.isEmpty() || !labels.add(label)) {
        label += "#" + (move + 1);
      }
    }
    return List.copyOf(labels);
  }
}
