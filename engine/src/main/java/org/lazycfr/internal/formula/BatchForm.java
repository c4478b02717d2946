package org.lazycfr.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lazycfr.api.BatchUpdater;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.UpdateBatch;

/** Carries a minimizer's {@link UpdatePlan} out on a batch, a line and an action at a time. */
abstract class BatchForm extends MinimizerRule implements RegretMinimizer.BatchRule {
  /** What a batch does not have. */
  static final List<Quantity> LACKING = List.of(Quantity.REWARD, Quantity.MASS, Quantity.PLAYER);

  private UpdatePlan.Line[] lines = {};
  private Term[][] inputs = {};
  private double[][][] inputRows = {};

  /** By {@link Term.Local} and action. */
  private double[][][] locals = {};

  /**
   * By {@link Term.Cached}, and then the count of actions, and then room for checking the weights.
   */
  private double[][] clocks = {};

  private double[] zeros = {};
  private int mostActions;
  private int mostInfosets;

  BatchForm(Parts parts) {
    super(parts);
  }

  /** What a line reads, apart from numbers and parameters. */
  static List<Term> inputsOf(UpdatePlan.Line line) {
    return line.value().parts().stream()
        .filter(
            part ->
                !(part instanceof Term.Apply
                    || part instanceof Term.Constant
                    || part instanceof Term.Argument))
        .distinct()
        .toList();
  }

  /** Called once, before the first batch. */
  final BatchForm following(UpdatePlan plan) {
    lines = plan.lines.toArray(UpdatePlan.Line[]::new);
    inputs =
        plan.lines.stream().map(line -> inputsOf(line).toArray(Term[]::new)).toArray(Term[][]::new);
    inputRows = Stream.of(inputs).map(read -> new double[read.length][]).toArray(double[][][]::new);
    locals = new double[plan.locals()][][];
    return this;
  }

  @Override
  public final void updateAll(UpdateBatch batch) {
    makeRoom(batch);
    for (int number = 0; number < caches.length; number++) {
      readClock(caches[number], batch, clocks[number]);
    }
    for (int line = 0; line < lines.length; line++) {
      double[][] rows = inputRows[line];
      for (int action = 0; action < (lines[line].isPerAction() ? batch.actions() : 1); action++) {
        for (int input = 0; input < rows.length; input++) {
          rows[input] = rowOf(inputs[line][input], batch, action);
        }
        assignAll(line, rowOf(lines[line].target(), batch, action), rows, batch.size());
      }
    }
    checkWeights(batch);
  }

  private void makeRoom(UpdateBatch batch) {
    if (batch.actions() > mostActions || batch.size() > mostInfosets) {
      mostActions = Math.max(mostActions, batch.actions());
      mostInfosets = Math.max(mostInfosets, batch.size());
      Arrays.setAll(locals, local -> new double[mostActions][mostInfosets]);
      clocks = new double[caches.length + 2][mostInfosets];
      zeros = new double[mostInfosets];
    }
  }

  private static void readClock(ClockCache cache, UpdateBatch batch, double[] row) {
    if (batch.inStep() || !cache.readsUpdates) {
      Arrays.fill(row, 0, batch.size(), cache.at(batch.updates(0), batch.round()));
    } else {
      for (int i = 0; i < batch.size(); i++) {
        row[i] = cache.at(batch.updates(i), batch.round());
      }
    }
  }

  private double[] rowOf(Term term, UpdateBatch batch, int action) {
    if (term instanceof Term.Local local) {
      return locals[local.number()][local.isPerAction() ? action : 0];
    }
    if (term instanceof Term.Cached cached) {
      return clocks[cached.number()];
    }
    if (term instanceof Term.Memory memory) {
      return memory.isPerAction()
          ? batch.storedFor(action, memory.slot())
          : batch.stored(memory.slot());
    }
    return switch (term instanceof Term.Read read ? read.quantity() : Quantity.PROBABILITY) {
      case PROBABILITY -> batch.weights(action);
      case ADVANTAGE -> batch.advantages(action);
      case REGRET, NEW_REGRET -> batch.regrets(action);
      default -> {
        Arrays.fill(clocks[caches.length], 0, batch.size(), batch.actions());
        yield clocks[caches.length];
      }
    };
  }

  /** A number less its size is 0 only if it is a weight, and loops so plain are vectorised. */
  private void checkWeights(UpdateBatch batch) {
    double[] faults = clocks[caches.length + 1];
    int size = batch.size();
    for (int action = 0; action < batch.actions(); action++) {
      double[] weights = batch.weights(action);
      for (int i = 0; i < size; i++) {
        faults[i] += weights[i] - Math.abs(weights[i]);
      }
    }
    int faulty = Arrays.mismatch(faults, 0, size, zeros, 0, size);
    for (int action = 0; faulty >= 0 && action < batch.actions(); action++) {
      if (!isWeight(batch.weights(action)[faulty])) {
        BatchUpdater.Members members = ((BatchUpdater) batch).members();
        throw fault(
            batch.regrets(action)[faulty],
            batch.weights(action)[faulty],
            members.player(),
            members.infoset(faulty));
      }
    }
  }
}
