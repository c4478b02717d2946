package org.lazycfr.internal.spark;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.lazycfr.internal.backend.Backend;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.BestEffortWrites;
import org.lazycfr.internal.results.FailureText;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.RunSpec;
import scala.Tuple2;

/** The driver's side: it makes each run a Spark job, and stores its files as soon as it ends. */
final class Driver implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(20);

  private final JavaSparkContext spark;
  private final ShippedFiles shipped;

  private final Broadcast<ExecutorState> executorState;
  private final boolean clusterGrows;

  /** Takes the context over, and closes it if the plugins cannot be sent. */
  Driver(JavaSparkContext spark, List<PluginJar> plugins) {
    this.spark = spark;
    shipped = new ShippedFiles(spark);
    clusterGrows = spark.getConf().getBoolean("spark.dynamicAllocation.enabled", false);
    try {
      executorState =
          spark.broadcast(new ExecutorState(plugins.stream().map(shipped::send).toList()));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public void close() {
    shipped.close();
    spark.close();
  }

  /**
   * Keeps no more runs under way than the cluster has room for. Then the core that a run frees
   * fetches its strategy, which would otherwise queue behind every run that has yet to start.
   */
  void run(List<Backend.Job> jobs, int jobLimit, Backend.Listener listener) {
    Deque<Backend.Job> waiting = new ArrayDeque<>(jobs);
    List<Thread> underWay = new ArrayList<>();
    while (!underWay.isEmpty() || (!waiting.isEmpty() && isOpen(listener))) {
      if (isOpen(listener)
          && !waiting.isEmpty()
          && underWay.size() < room(jobLimit, waiting.element())) {
        Backend.Job job = waiting.remove();
        Thread thread = new Thread(() -> attempt(job, listener), Backend.JOB_THREAD);
        thread.start();
        underWay.add(thread);
      } else {
        Uninterruptibles.sleepUninterruptibly(POLL);
        underWay.removeIf(thread -> !thread.isAlive());
      }
    }
    // Ctrl-C stops Spark too, through Spark's own shutdown hook.
    if (spark.sc().isStopped() && !listener.interrupted()) {
      throw new UncheckedIOException(
          "the Spark master "
              + spark.master()
              + " does not answer, or does not run Spark "
              + spark.version()
              + ". Finished runs are kept: run the same command to resume.",
          new IOException("the Spark context has stopped"));
    }
  }

  private boolean isOpen(Backend.Listener listener) {
    return !listener.interrupted() && !spark.sc().isStopped();
  }

  /**
   * Under dynamic allocation, Spark asks for more executors only while tasks wait, so as many tasks
   * again are sent.
   */
  private int room(int jobLimit, Backend.Job next) {
    int slots =
        Math.max(1, spark.defaultParallelism() / next.task().threads()) * (clusterGrows ? 2 : 1);
    return jobLimit == 0 ? slots : Math.min(jobLimit, slots);
  }

  private void attempt(Backend.Job job, Backend.Listener listener) {
    try {
      JavaRDD<ResultChunk> results = submit(job.task());
      try {
        store(job, results, listener);
      } finally {
        results.unpersist(false);
      }
    } catch (Exception e) {
      if (isOpen(listener)) {
        listener.failed(job, FailureText.describe(e).lines().findFirst().orElse(""));
      }
    }
  }

  /** The results stay on the executor's disk. If it is lost, Spark makes them again on another. */
  private JavaRDD<ResultChunk> submit(Task task) {
    Map<String, String> settings = new LinkedHashMap<>();
    // With its folder, a name is never taken for text by a parameter that may be either.
    RunSpec sent = task.spec().withFiles(file -> Path.of(".", shipped.send(file)));
    sent.settings().forEach((key, value) -> settings.put(key, Spec.format(value)));
    // With its defaults, the game could pass the limit on a spec's length.
    settings.put("game", sent.game().shortSpec().toString());
    String locks = sent.locks().isEmpty() ? "" : shipped.send(Path.of(sent.locks().origin()));
    Broadcast<ExecutorState> shared = executorState;
    spark.setJobDescription(task.title());
    return spark
        .parallelize(
            List.of(
                new ExecutorState.Order(
                    settings, locks, task.streets(), task.threads(), task.repeat())),
            1)
        .flatMap(order -> shared.value().solve(order))
        .persist(StorageLevel.DISK_ONLY());
  }

  private void store(Backend.Job job, JavaRDD<ResultChunk> results, Backend.Listener listener) {
    ResultChunk.Summary summary = (ResultChunk.Summary) results.first();
    if (summary.record().isEmpty()) {
      String error = shipped.translate(summary.error(), summary.folder());
      // Only a local master's executor has the driver's heap.
      listener.failed(
          job,
          spark.isLocal() ? error : error.replace(HeapGuard.SETTING, "spark.executor.memory="));
      return;
    }
    RunRecord remote = RunRecord.parse(summary.record());
    BestEffortWrites files = new BestEffortWrites();
    files.add(remote.error());
    files.attempt(() -> job.place().claim(summary.parts()));
    files.attempt(() -> job.folder().keep(job.task().spec().locks()));
    summary
        .chunks()
        .forEach(
            (name, count) ->
                files.attempt(
                    () ->
                        AtomicFile.write(
                            job.folder().path().resolve(name),
                            out -> fetch(results, name, count, out))));
    Map<String, Object> environment = new LinkedHashMap<>(remote.environment());
    environment.putAll(shipped.provenance().inputs(job.task().spec()));
    RunRecord record = RunRecord.of(job.task(), environment, remote.outcome());
    files.attempt(() -> job.folder().save(record.withError(files.problems())));
    files.attempt(job.folder()::dropCheckpoint);
    listener.ended(job, record.withError(files.problems()));
  }

  private static void fetch(JavaRDD<ResultChunk> results, String file, int count, OutputStream out)
      throws IOException {
    JavaRDD<ResultChunk.Chunk> chunks =
        results
            .filter(
                result -> result instanceof ResultChunk.Chunk chunk && chunk.file().equals(file))
            .map(result -> (ResultChunk.Chunk) result);
    int fetches = (count + ResultChunk.Chunk.PER_FETCH - 1) / ResultChunk.Chunk.PER_FETCH;
    if (fetches > 1) {
      // A task's result comes whole, so the chunks are dealt out to partitions that come one by
      // one.
      chunks =
          chunks
              .mapToPair(chunk -> new Tuple2<>(chunk.fetch(), chunk))
              .partitionBy(new HashPartitioner(fetches))
              .values();
    }
    for (int partition = 0; partition < fetches; partition++) {
      List<ResultChunk.Chunk> batch =
          new ArrayList<>(chunks.collectPartitions(new int[] {partition})[0]);
      batch.sort(Comparator.comparingInt(ResultChunk.Chunk::index));
      for (ResultChunk.Chunk chunk : batch) {
        out.write(chunk.bytes());
      }
    }
  }
}
