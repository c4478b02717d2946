package org.lazycfr.internal.formula;

/** A formula's result that no solver could use. The run adds the round, and the infoset's key. */
public final class FormulaFault extends ArithmeticException {
  private static final long serialVersionUID = 1;

  public final int player;

  /** The infoset's number in the game that the solver has. */
  public final int infoset;

  FormulaFault(String formula, double result, int player, int infoset) {
    super("the formula '%s' gives %s".formatted(formula, result));
    this.player = player;
    this.infoset = infoset;
  }
}
