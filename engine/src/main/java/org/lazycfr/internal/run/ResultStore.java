package org.lazycfr.internal.run;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Carries a run out in a result folder. The laboratory, which stands above the engine, provides it.
 */
public interface ResultStore {
  /**
   * Solves, after moving the folder's earlier results into a subfolder.
   *
   * @param solved is shown the run once it has ended, with the reason
   */
  void solveInto(
      Path folder,
      RunRequest request,
      RunSpec spec,
      int threads,
      Consumer<String> messages,
      BooleanSupplier cancelled,
      BiConsumer<Run, Ending> solved);
}
