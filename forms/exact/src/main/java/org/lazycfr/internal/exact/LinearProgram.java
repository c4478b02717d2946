package org.lazycfr.internal.exact;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Optional;

/** Minimise the cost of unknowns that lie within bounds, and whose sum in each row is 0. */
public final class LinearProgram implements Serializable {
  private static final long serialVersionUID = 1;

  /** A library that solves programs. The module solvers-lp provides one. */
  public interface Library extends AutoCloseable {
    /** Refuses at once if the library cannot run on this machine. */
    void require();

    /** Begins to load the library, which takes a second, and returns at once. */
    void start();

    /**
     * The unknowns at an optimum, or nothing if the library's tolerances defeat it.
     *
     * @param progress is called every few milliseconds, and may throw to end the work
     * @throws ExactSolver.Stuck if the library fails
     */
    Optional<double[]> solve(LinearProgram program, Runnable progress);

    @Override
    void close();
  }

  // By unknown.
  public final DoubleArrayList lower = new DoubleArrayList();
  public final DoubleArrayList upper = new DoubleArrayList();
  public final DoubleArrayList cost = new DoubleArrayList();

  // By coefficient.
  public final IntArrayList row = new IntArrayList();
  public final IntArrayList unknown = new IntArrayList();
  public final DoubleArrayList coefficient = new DoubleArrayList();

  private int rows;

  public int rows() {
    return rows;
  }

  int addRow() {
    return rows++;
  }

  int addUnknown(double least, double most, double price) {
    lower.add(least);
    upper.add(most);
    cost.add(price);
    return cost.size() - 1;
  }

  /** Called at most once for a row and an unknown. */
  void set(int inRow, int ofUnknown, double value) {
    row.add(inRow);
    unknown.add(ofUnknown);
    coefficient.add(value);
  }
}
