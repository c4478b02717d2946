package org.lazycfr.internal.strategy;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the items of a stream that have the greatest scores. Of equals, the earlier are kept. */
public final class Greatest<T> {
  private record Scored<T>(T item, double score, long arrival) {}

  private final Comparator<Scored<T>> worstFirst =
      Comparator.<Scored<T>>comparingDouble(Scored::score)
          .thenComparingLong(each -> -each.arrival());
  private final PriorityQueue<Scored<T>> kept = new PriorityQueue<>(worstFirst);
  private final int most;
  private long arrivals;

  public Greatest(int most) {
    this.most = most;
  }

  public void offer(T item, double score) {
    if (kept.size() < most || score > kept.element().score()) {
      kept.add(new Scored<>(item, score, arrivals++));
    }
    if (kept.size() > most) {
      kept.remove();
    }
  }

  /** The greatest first. */
  public List<T> inOrder() {
    return kept.stream().sorted(worstFirst.reversed()).map(Scored::item).toList();
  }
}
