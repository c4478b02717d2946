package org.lazycfr.internal.histories;

/**
 * A part of the payoff matrix as one player sees it, with a row for each of some own sequences and
 * a column for each of some of the opponent's. An entry is its cell times the scales of its row and
 * its column. With those taken out, most blocks of a game have the same cells.
 *
 * @param cells column after column, each padded to a {@link #stride}
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never compared.
record DenseBlock(Side rows, Side columns, double[] cells) {
  /** So many sums stay in registers. */
  private static final int ROWS_AT_ONCE = 8;

  record Side(int[] sequences, double[] scales) {
    int size() {
      return sequences.length;
    }
  }

  /** One thread's room for multiplying blocks with up to so many rows and columns. */
  static final class Scratch {
    private final double[] reaches;
    private final int[] starts;
    private final double[] sums;

    Scratch(int longestSide) {
      reaches = new double[longestSide];
      starts = new int[longestSide];
      sums = new double[stride(longestSide)];
    }
  }

  static int stride(int rows) {
    return (rows + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE * ROWS_AT_ONCE;
  }

  /**
   * Writes the rewards of the rows' sequences. Columns that the opponent does not play cost little.
   */
  void multiply(double sign, double[] opponentPlan, double[] rewards, Scratch scratch) {
    int stride = stride(rows.size());
    int played = 0;
    for (int column = 0; column < columns.size(); column++) {
      double reach = opponentPlan[columns.sequences[column]];
      scratch.reaches[played] = reach * columns.scales[column];
      scratch.starts[played] = column * stride;
      played += reach == 0 ? 0 : 1;
    }
    for (int row = 0; row < stride; row += ROWS_AT_ONCE) {
      sumRows(row, played, scratch);
    }
    for (int row = 0; row < rows.size(); row++) {
      rewards[rows.sequences[row]] = sign * rows.scales[row] * scratch.sums[row];
    }
  }

  private void sumRows(int first, int played, Scratch scratch) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    double sum5 = 0;
    double sum6 = 0;
    double sum7 = 0;
    for (int i = 0; i < played; i++) {
      double reach = scratch.reaches[i];
      int at = scratch.starts[i] + first;
      sum0 += reach * cells[at];
      sum1 += reach * cells[at + 1];
      sum2 += reach * cells[at + 2];
      sum3 += reach * cells[at + 3];
      sum4 += reach * cells[at + 4];
      sum5 += reach * cells[at + 5];
      sum6 += reach * cells[at + 6];
      sum7 += reach * cells[at + 7];
    }
    double[] sums = scratch.sums;
    sums[first] = sum0;
    sums[first + 1] = sum1;
    sums[first + 2] = sum2;
    sums[first + 3] = sum3;
    sums[first + 4] = sum4;
    sums[first + 5] = sum5;
    sums[first + 6] = sum6;
    sums[first + 7] = sum7;
  }
}
