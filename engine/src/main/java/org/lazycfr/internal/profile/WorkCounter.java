package org.lazycfr.internal.profile;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Tally;

/** Adds up the tallies of one run's solver. Its totals are read between rounds. */
public final class WorkCounter {
  private final List<ThreadTally> tallies = new ArrayList<>();
  private final Map<String, long[]> totals = new TreeMap<>();

  public synchronized Tally newTally() {
    ThreadTally tally = new ThreadTally();
    tallies.add(tally);
    return tally;
  }

  /** Each of the {@link WorkMeasures} so far, by depth, down to the deepest that has a count. */
  public synchronized Map<String, List<Long>> snapshot(long nodesTouched) {
    tallies.forEach(tally -> tally.drain(this::add));
    Map<String, List<Long>> snapshot = new TreeMap<>();
    long booked = 0;
    for (Map.Entry<String, long[]> total : totals.entrySet()) {
      long[] byDepth = total.getValue();
      int depths = byDepth.length;
      while (depths > 1 && byDepth[depths - 1] == 0) {
        depths--;
      }
      snapshot.put(total.getKey(), Arrays.stream(byDepth, 0, depths).boxed().toList());
      booked += total.getKey().startsWith(WorkMeasures.NODES) ? Arrays.stream(byDepth).sum() : 0;
    }
    if (booked > nodesTouched) {
      throw new BadInputException(
          "the solver has booked %s nodes in its profile, but has touched only %s"
              .formatted(booked, nodesTouched));
    }
    if (booked < nodesTouched) {
      snapshot.put(WorkMeasures.UNDIVIDED, List.of(nodesTouched - booked));
    }
    return snapshot;
  }

  /** Sets the totals back to a snapshot, whatever starting the solver has counted. */
  public synchronized void restore(Map<String, List<Long>> snapshot) {
    tallies.forEach(tally -> tally.drain((measure, byDepth) -> {}));
    totals.clear();
    snapshot.forEach((measure, byDepth) -> add(measure, Longs.toArray(byDepth)));
    totals.remove(WorkMeasures.UNDIVIDED);
  }

  private void add(String measure, long[] byDepth) {
    long[] total = totals.computeIfAbsent(measure, absent -> new long[WorkMeasures.DEPTHS]);
    for (int depth = 0; depth < byDepth.length; depth++) {
      total[depth] += byDepth[depth];
    }
  }
}
