package org.lazycfr.internal.form;

import java.util.List;
import java.util.Map;

/**
 * A user's probabilities by label, which are asked for when they are needed. None means uniform.
 */
@FunctionalInterface
public interface GivenPolicy {
  Map<String, Double> at(LabelledInfoset infoset);

  /** The probabilities at several infosets of one player. */
  default List<Map<String, Double>> atAll(List<LabelledInfoset> infosets) {
    return infosets.stream().map(this::at).toList();
  }

  /** No call of {@link #atAll} asks about more infosets. */
  default int largestBatch() {
    return 1;
  }
}
