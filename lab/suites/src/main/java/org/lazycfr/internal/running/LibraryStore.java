package org.lazycfr.internal.running;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lazycfr.internal.console.Console;
import org.lazycfr.internal.console.Interruption;
import org.lazycfr.internal.drawing.FigureFormat;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Ending;
import org.lazycfr.internal.run.ResultStore;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunRequest;
import org.lazycfr.internal.run.RunSpec;

/**
 * Gives the library's runs a result folder. Each starts afresh, since no checksum covers a
 * program's own code.
 */
@AutoService(ResultStore.class)
public final class LibraryStore implements ResultStore {
  @Override
  public void solveInto(
      Path folder,
      RunRequest request,
      RunSpec spec,
      int threads,
      Consumer<String> messages,
      BooleanSupplier cancelled,
      BiConsumer<Run, Ending> solved) {
    CommandContext context =
        new CommandContext(
            Console.telling(messages),
            new Interruption(cancelled),
            EnumSet.allOf(FigureFormat.class));
    Task task =
        new Task(
            request.game(),
            spec.method().shortSpec().toString(),
            spec,
            StrategyProfile.ALL_STREETS,
            0,
            threads);
    SolveRunner.Listener listener =
        new SolveRunner.Listener() {
          @Override
          public void solved(RunRecord record, GameForm game, Run run) {
            solved.accept(run, record.outcome().reason());
          }
        };
    new SolveRunner(context, request, task, listener).solveInto(folder, false, true);
  }
}
