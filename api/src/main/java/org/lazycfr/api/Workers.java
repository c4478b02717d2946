package org.lazycfr.api;

/** The threads of a run. Results must not depend on their number. */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface Workers {
  int count();

  /** Runs tasks 0 to {@code tasks - 1} in any order, and returns when all have ended. */
  void run(int tasks, Job job);

  /** Work that is split into independent tasks. */
  @FunctionalInterface
  interface Job {
    /** Does one task on the thread with the given number, from 0 to {@code count() - 1}. */
    void run(int task, int worker);
  }
}
