package org.lazycfr.api;

/** A checked game as flat arrays. It never changes, and runs share it. */
public interface CompiledGame {
  HistoryTree histories();

  InfosetTree infosets(int player);

  PayoffMatrix payoffs();
}
