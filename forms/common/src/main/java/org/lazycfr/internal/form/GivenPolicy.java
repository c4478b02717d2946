package org.lazycfr.internal.form;

import java.util.List;
import java.util.Map;

/**
 * A user's probabilities by label, which are asked for when they are needed. None means uniform.
 */
@FunctionalInterface
public interface GivenPolicy {
  /** No call asks about more infosets, so that a slow policy still returns often. */
  int LARGEST_BATCH = 1024;

  Map<String, Double> at(LabelledInfoset infoset);

  /** The probabilities at several infosets of one player. */
  default List<Map<String, Double>> atAll(List<LabelledInfoset> infosets) {
    return infosets.stream().map(this::at).toList();
  }
}
