package org.lazycfr.internal.spark;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.backend.RunDestination;
import org.lazycfr.internal.backend.RunWatcher;
import org.lazycfr.internal.backend.StoredRun;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.results.FailureText;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;
import org.lazycfr.internal.strategy.LockFile;
import org.lazycfr.internal.text.Json;

/**
 * The executor's side. It travels as a broadcast value, of which Spark keeps one copy in each
 * executor, so its plugins and compiled games serve all the tasks there.
 */
final class ExecutorState implements Serializable {
  private static final long serialVersionUID = 1;

  /** A run, with its files under the names that they were sent by. */
  record Order(Map<String, String> settings, String lockFile, int streets, int threads, int repeat)
      implements Serializable {}

  /**
   * What an executor's tasks share. A compiled game is dropped only when the heap needs its room.
   */
  private record SharedObjects(
      Catalog catalog, Engine engine, Provenance provenance, Cache<Object, GameForm> games) {}

  private final String[] pluginJars;
  private transient @Nullable SharedObjects sharedObjects;

  ExecutorState(List<String> pluginJars) {
    this.pluginJars = pluginJars.toArray(new String[0]);
  }

  /** Carries out a run. Its failure is a result, so Spark does not try it again. */
  Iterator<ResultChunk> solve(Order order) {
    ScratchFolder scratch = ScratchFolder.create();
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) context -> scratch.close());
    RunFolder folder = new RunFolder(scratch.path());
    try {
      List<String> parts = new ArrayList<>();
      String record = Json.compact(run(order, folder, parts::addAll));
      Map<String, Integer> chunks = new LinkedHashMap<>();
      Stream.concat(folder.strategy().stream(), Stream.of(folder.trace()).filter(Files::exists))
          .forEach(
              file ->
                  chunks.put(
                      String.valueOf(file.getFileName()),
                      (int)
                          ((file.toFile().length() + ResultChunk.Chunk.LENGTH - 1)
                              / ResultChunk.Chunk.LENGTH)));
      List<Iterator<ResultChunk>> results = new ArrayList<>();
      results.add(
          List.<ResultChunk>of(new ResultChunk.Summary(record, "", "", chunks, parts)).iterator());
      chunks.forEach(
          (name, count) ->
              results.add(
                  IntStream.range(0, count)
                      .mapToObj(index -> read(folder.path().resolve(name), index))
                      .iterator()));
      return Iterators.concat(results.iterator());
    } catch (RuntimeException | Error e) {
      stopIfKilled();
      ResultChunk failure =
          new ResultChunk.Summary(
              "", FailureText.describe(e), received("").toString(), Map.of(), List.of());
      return List.of(failure).iterator();
    }
  }

  private RunRecord run(Order order, RunFolder folder, Consumer<List<String>> claim) {
    SharedObjects shared = sharedObjects();
    RunSpec spec =
        RunSpec.fromSettings(shared.catalog(), order.settings())
            .withFiles(name -> received(String.valueOf(name.getFileName())))
            .withLocks(LockFile.readFor(order.settings(), () -> received(order.lockFile())));
    GameForm game =
        shared
            .games()
            .asMap()
            .computeIfAbsent(
                spec.compilation(),
                key ->
                    Engine.compile(
                        spec.game(), spec.locks(), spec.form(), nodes -> stopIfKilled()));
    // A checkpoint on an executor's disk would be lost with the executor, so none is written.
    Task task = new Task("", "", spec, order.streets(), Double.POSITIVE_INFINITY, order.threads());
    return new StoredRun(
            order.repeat() > 0 ? task.repeated(order.repeat()) : task,
            game,
            new RunDestination(folder, "", "", claim),
            shared.provenance())
        .complete(
            shared.engine(),
            new RunWatcher() {
              @Override
              public void tick(Run run) {
                stopIfKilled();
              }

              @Override
              public void busy(Run run) {
                stopIfKilled();
              }
            });
  }

  /** Spark kills a task by setting a flag. What the task has so far must not pass for a result. */
  private static void stopIfKilled() {
    if (TaskContext.get().isInterrupted()) {
      throw new TaskKilledException();
    }
  }

  private synchronized SharedObjects sharedObjects() {
    if (sharedObjects == null) {
      Catalog catalog =
          Catalog.onClassPath()
              .withPlugins(Arrays.stream(pluginJars).map(ExecutorState::received).toList());
      sharedObjects =
          new SharedObjects(
              catalog,
              new Engine(),
              new Provenance(),
              CacheBuilder.newBuilder().softValues().build());
    }
    return sharedObjects;
  }

  private static Path received(String name) {
    return Path.of(SparkFiles.get(name));
  }

  private static ResultChunk read(Path file, int index) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes((long) index * ResultChunk.Chunk.LENGTH);
      return new ResultChunk.Chunk(
          String.valueOf(file.getFileName()), index, in.readNBytes(ResultChunk.Chunk.LENGTH));
    } catch (IOException e) {
      throw AtomicFile.failure("read", file, e);
    }
  }
}
