package org.lazycfr.internal.exact;

import java.util.Arrays;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.internal.proof.GameNumbers;

/** A built game's linear programs with all of its sequences, for a result in doubles. */
public final class CompleteProgram {
  /** In the matrix's units, a gap that doubles cannot narrow. */
  private static final double LEAST_GAP = 1e-15;

  private final ExactPayoffs payoffs;

  public CompleteProgram(CompiledGame game, Runnable progress) {
    payoffs = new ExactPayoffs(game, new GameNumbers(), progress);
  }

  /**
   * Replaces each player's plan by a better one. Returns false if the plans were as good as doubles
   * allow.
   */
  public boolean improve(double[][] plans, LinearProgram.Library library, Runnable progress) {
    Refinement pair = new Refinement(payoffs, player -> plans[player], 0);
    if (pair.gap() <= LEAST_GAP) {
      return false;
    }
    pair.admitAll();
    pair.narrowToGap();
    pair.step(program -> library.solve(program, progress));
    Arrays.setAll(plans, player -> pair.plan(player).played);
    return true;
  }
}
