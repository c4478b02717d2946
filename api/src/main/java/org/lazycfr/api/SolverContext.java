package org.lazycfr.api;

import java.lang.invoke.MethodHandles;
import java.util.Optional;

/** Everything that a solver is given for one run. */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface SolverContext {
  CompiledGame game();

  /** The game's greatest payoff less its least. In growing form, that of the whole game. */
  default double payoffRange() {
    throw new BadInputException("this context does not give payoffRange()");
  }

  /** The solver's own arguments. */
  Arguments arguments();

  /**
   * A new rule of the chosen minimizer, if the preset has one. Drive it with an {@link Updater}.
   */
  RegretMinimizer.Rule newMinimizer();

  /** A new rule of the chosen policy. Only for a solver whose presets have one. */
  SegmentationPolicy.Rule newPolicy();

  Updates updates();

  /** The weight of a round in the average strategy, by the chosen {@link Averaging}. */
  double averagingWeight(long round);

  long seed();

  Workers workers();

  /**
   * Lets Ctrl-C and a time limit end a round that takes long. Call it every few milliseconds, on
   * the thread that plays the round.
   *
   * @throws java.util.concurrent.CancellationException if the round is to be given up. The round
   *     must then have changed nothing.
   */
  default void checkForStop() {}

  /** A new tally, for one thread at a time, if the run has a profile. */
  default Optional<Tally> newTally() {
    return Optional.empty();
  }

  /**
   * Instantiates a private copy of a class that calls the minimizer or the policy in a hot loop.
   *
   * <p>The JIT inlines a call only while it has seen one or two targets there. Each combination of
   * rules and {@code constant} gets its own copy, so earlier runs in the JVM cannot slow this one.
   *
   * @param lookup the caller's own lookup, in the kernel's package
   * @param type the interface through which the copy is used
   * @param kernel a top-level class with one constructor, and no lambdas or nested classes
   * @param constant the copy's {@link MethodHandles#classData class data}, which the JIT can fold
   * @param arguments the constructor's arguments
   */
  <T> T specialize(
      MethodHandles.Lookup lookup,
      Class<T> type,
      Class<? extends T> kernel,
      int constant,
      Object... arguments);
}
