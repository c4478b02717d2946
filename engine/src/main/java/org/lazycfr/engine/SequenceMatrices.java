package org.lazycfr.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * A game in sequence form, as a linear program needs it. A player's plan has a probability for each
 * of its sequences: first the empty one, and then each action of each infoset. Player 0 expects
 * xᵀAy from the plans x and y, where A is {@link #payoffs}.
 */
@Stable(since = "0.4.0", audience = Stable.Audience.PROGRAMS)
public final class SequenceMatrices {
  /** A matrix as a list of entries. Those with the same row and column add up. */
  public static final class Sparse {
    private final int[] rows;
    private final int[] columns;
    private final double[] values;

    private Sparse(int entries) {
      rows = new int[entries];
      columns = new int[entries];
      values = new double[entries];
    }

    public int[] rows() {
      return rows.clone();
    }

    public int[] columns() {
      return columns.clone();
    }

    public double[] values() {
      return values.clone();
    }

    private void set(int entry, int row, int column, double value) {
      rows[entry] = row;
      columns[entry] = column;
      values[entry] = value;
    }
  }

  private final CompiledGame game;
  private final StrategyProfile uniform;

  SequenceMatrices(GameForm histories) {
    game = histories.compiled().orElseThrow();
    uniform = histories.profiles().uniform();
  }

  /**
   * Player 0's payoffs, with a row for each sequence of player 0, and a column for each of player
   * 1.
   */
  public Sparse payoffs() {
    PayoffMatrix matrix = game.payoffs();
    Sparse sparse = new Sparse(matrix.entries());
    for (int entry = 0; entry < matrix.entries(); entry++) {
      sparse.set(entry, matrix.sequence(0, entry), matrix.sequence(1, entry), matrix.weight(entry));
    }
    return sparse;
  }

  /**
   * The matrix E for which the player's plans are the x ≥ 0 with Ex = (1, 0, …, 0). Its first row
   * is for the empty sequence. Each infoset then has a row, which says that its actions add up to
   * the sequence that leads to it.
   */
  public Sparse constraints(int player) {
    InfosetTree tree = game.infosets(Objects.checkIndex(player, 2));
    Sparse sparse = new Sparse(tree.sequences() + tree.size());
    int entry = 0;
    sparse.set(entry++, 0, 0, 1);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      sparse.set(entry++, infoset + 1, tree.parentSequence(infoset), -1);
      for (int action = 0; action < tree.actions(infoset); action++) {
        sparse.set(entry++, infoset + 1, tree.firstSequence(infoset) + action, 1);
      }
    }
    return sparse;
  }

  /**
   * The names of the player's infosets and sequences, as a table of uniform play. The table's
   * infosets are the rows of {@link #constraints} after the first, and its rows are the sequences
   * after the empty one.
   */
  public StrategyTable labels(int player) {
    List<LabelledInfoset> infosets = new ArrayList<>();
    uniform.forEachInfoset(Objects.checkIndex(player, 2), infosets::add);
    infosets.sort(Comparator.comparingInt(LabelledInfoset::infoset));
    return StrategyTable.of(uniform, infosets::forEach);
  }
}
