package org.lazycfr.internal.formula;

import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;

/** A minimizer but for its formulas, which a generated subclass adds. */
abstract class MinimizerRule extends CompiledRule implements RegretMinimizer.Rule {
  private final Storage storage;
  private double[] scratch = {};

  MinimizerRule(Parts parts) {
    super(parts);
    storage = definition.storage();
  }

  /**
   * Makes one assignment of the {@link UpdatePlan} for a whole batch, with a row for each of its
   * {@link BatchForm#inputsOf inputs}.
   */
  abstract void assignAll(int line, double[] target, double[][] inputs, int size);

  @Override
  public final Storage storage() {
    return storage;
  }

  /** Room for so many numbers for each action. */
  final double[] scratch(Update infoset, int perAction) {
    if (scratch.length < perAction * infoset.actions()) {
      // The padding keeps two threads' numbers off one cache line.
      scratch = new double[perAction * infoset.actions() + 16];
    }
    return scratch;
  }

  final void setWeight(Update infoset, int action, double weight) {
    if (!isWeight(weight)) {
      throw fault(infoset.regret(action), weight, infoset.player(), infoset.index());
    }
    infoset.setWeight(action, weight);
  }

  static boolean isWeight(double number) {
    return number >= 0 && number <= Double.MAX_VALUE;
  }

  final FormulaFault fault(double regret, double weight, int player, int infoset) {
    return Double.isFinite(regret)
        ? new FormulaFault(definition.written("play"), weight, player, infoset)
        : new FormulaFault(definition.written("regret"), regret, player, infoset);
  }
}
