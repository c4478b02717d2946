package org.lazycfr.api;

/** A checked game as flat arrays. It never changes, and runs share it. */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public interface CompiledGame {
  HistoryTree histories();

  InfosetTree infosets(int player);

  PayoffMatrix payoffs();
}
