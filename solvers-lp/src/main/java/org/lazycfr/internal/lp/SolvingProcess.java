package org.lazycfr.internal.lp;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.lazycfr.internal.exact.LinearProgram;

/**
 * The process that {@link OrTools} starts. It reads programs from standard input. Native code may
 * print anything, so each answer goes into a file, and only a line that says so is printed.
 */
public final class SolvingProcess {
  static final String ANSWER = "answer";
  static final String ANSWERED = "lazycfr: answered";

  /**
   * HiGHS's methods, in the order in which they are tried. Near an optimum the simplex method needs
   * few steps, and elsewhere the interior-point method is three times quicker.
   */
  private static final List<String> METHODS =
      List.of("simplex_iteration_limit=1500", "solver=ipm", "presolve=off");

  private SolvingProcess() {}

  /** The argument is a folder of its own. */
  public static void main(String[] arguments) throws ClassNotFoundException {
    Path folder = Path.of(arguments[0]);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          System.out.println(failure);
          Runtime.getRuntime().halt(1);
        });
    Loader.loadNativeLibraries();
    // Solving on another thread lets this one notice at once if lazycfr is killed.
    Executor solver = Executors.newSingleThreadExecutor();
    try (ObjectInputStream requests = new ObjectInputStream(System.in)) {
      while (true) {
        LinearProgram program = (LinearProgram) requests.readObject();
        solver.execute(() -> answer(program, folder.resolve(ANSWER)));
      }
    } catch (IOException endOfInput) {
      delete(folder);
      Runtime.getRuntime().halt(0);
    }
  }

  private static void answer(LinearProgram program, Path file) {
    double[] optimum =
        METHODS.stream()
            .flatMap(method -> solve(program, method).stream())
            .findFirst()
            .orElse(new double[0]);
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * optimum.length);
    bytes.asDoubleBuffer().put(optimum);
    try {
      Files.write(file, bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.out.println(ANSWERED);
  }

  private static Optional<double[]> solve(LinearProgram program, String method) {
    MPSolver highs =
        Objects.requireNonNull(MPSolver.createSolver("HIGHS_LP"), "OR-Tools lacks HiGHS");
    try {
      highs.setSolverSpecificParametersAsString("output_flag=false\nthreads=1\n" + method);
      MPObjective objective = highs.objective();
      MPVariable[] unknowns = new MPVariable[program.cost.size()];
      for (int i = 0; i < unknowns.length; i++) {
        unknowns[i] = highs.makeNumVar(program.lower.getDouble(i), program.upper.getDouble(i), "");
        objective.setCoefficient(unknowns[i], program.cost.getDouble(i));
      }
      MPConstraint[] rows = new MPConstraint[program.rows()];
      Arrays.setAll(rows, row -> highs.makeConstraint(0, 0));
      for (int i = 0; i < program.row.size(); i++) {
        rows[program.row.getInt(i)].setCoefficient(
            unknowns[program.unknown.getInt(i)], program.coefficient.getDouble(i));
      }
      return highs.solve() == MPSolver.ResultStatus.OPTIMAL
          ? Optional.of(Arrays.stream(unknowns).mapToDouble(MPVariable::solutionValue).toArray())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      // The Java binding has no name for the status of a method that has met its limit.
      return Optional.empty();
    } finally {
      highs.delete();
    }
  }

  static void delete(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      // It is only a temporary folder, and Windows keeps a library's file while it is loaded.
    }
  }
}
