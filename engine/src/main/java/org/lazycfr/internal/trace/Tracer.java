package org.lazycfr.internal.trace;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Infoset;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;
import org.lazycfr.internal.diagnostics.WatchedRule;
import org.lazycfr.internal.trace.Trace.Field;
import org.lazycfr.internal.trace.Trace.Row;
import org.lazycfr.internal.wiring.PolicyAdapter;

/**
 * Fills a trace from around a run's rules. It reads nothing that counts as work, so the run is the
 * one that it would be without it.
 */
public final class Tracer {
  private final Trace trace;

  /** The sampled questions whose infosets are due and not yet updated. */
  private final Map<Long, Row> awaitingUpdate = new ConcurrentHashMap<>();

  public Tracer(Trace trace) {
    this.trace = trace;
  }

  public Trace trace() {
    return trace;
  }

  /** The policy, with its answers noted. */
  public SegmentationPolicy.Rule around(PolicyAdapter policy) {
    return new SegmentationPolicy.Rule() {
      @Override
      public boolean due(Candidate infoset) {
        boolean due = policy.due(infoset);
        Row row = describe(infoset, due);
        if (row != null && due) {
          awaitingUpdate.put(keyOf(infoset), row);
        } else if (row != null && policy.showedAdvantages()) {
          row.set(Field.WAITING_REGRET, positiveSum(infoset, infoset::waitingAdvantage));
        }
        return due;
      }

      @Override
      public boolean open(Candidate infoset, int action) {
        boolean open = policy.open(infoset, action);
        Row row = describe(infoset, open);
        if (row != null) {
          row.set(Field.ACTION, action);
          row.set(Field.PROBABILITY, infoset.probability(action));
        }
        return open;
      }

      @Override
      public Storage storage() {
        return policy.storage();
      }
    };
  }

  /** The minimizer, with what its updates do noted in the rows that led to them. */
  public RegretMinimizer.Rule around(RegretMinimizer.Rule minimizer) {
    return new RegretMinimizer.Rule() {
      @Override
      public void update(Update infoset) {
        Row row = awaitingUpdate.remove(keyOf(infoset));
        if (row == null) {
          minimizer.update(infoset);
          return;
        }
        row.set(Field.WAITING_REGRET, positiveSum(infoset, infoset::advantage));
        double[] weights = new double[infoset.actions()];
        new WatchedRule(minimizer, (same, action, weight) -> weights[action] = weight)
            .update(infoset);
        row.set(Field.MOVED, distance(infoset, weights));
      }

      @Override
      public Storage storage() {
        return minimizer.storage();
      }
    };
  }

  private @Nullable Row describe(Candidate infoset, boolean answer) {
    Row row = trace.draw();
    if (row != null) {
      row.set(Field.ROUND, (double) infoset.round());
      row.set(Field.PLAYER, infoset.player());
      row.set(Field.INFOSET, infoset.index());
      row.set(Field.DEPTH, infoset.depth());
      row.set(Field.ACTIONS, infoset.actions());
      row.set(Field.WAITING_MASS, infoset.waitingMass());
      row.set(Field.CHANCE_MASS, infoset.chanceMass());
      row.set(Field.OWN_REACH, infoset.ownReach());
      row.set(Field.ROUNDS_SINCE_UPDATE, (double) infoset.roundsSinceUpdate());
      row.set(Field.UPDATES, (double) infoset.updates());
      row.set(Field.STORED_REGRET, positiveSum(infoset, infoset::regret));
      row.set(Field.ANSWER, answer ? 1 : 0);
    }
    return row;
  }

  /** The probability that moves from some actions to others: the total variation distance. */
  private static double distance(Infoset before, double[] weights) {
    double total = Arrays.stream(weights).sum();
    return positiveSum(
        before,
        action ->
            (total > 0 ? weights[action] / total : 1.0 / weights.length)
                - before.probability(action));
  }

  private static double positiveSum(Infoset infoset, IntToDoubleFunction byAction) {
    return IntStream.range(0, infoset.actions())
        .mapToDouble(byAction)
        .filter(value -> value > 0)
        .sum();
  }

  private static long keyOf(Infoset infoset) {
    return 2L * infoset.index() + infoset.player();
  }
}
