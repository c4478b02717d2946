package org.lazycfr.internal.backend;

import java.util.List;
import java.util.ServiceLoader;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.identity.RunPlace;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.results.Task;

/** A place where a suite's runs are carried out: this machine, or a cluster. */
public interface Backend extends AutoCloseable {
  /** The name of each thread that carries out a job. */
  String JOB_THREAD = "lazycfr-job";

  /** A run that is still to do, and where its files belong. */
  record Job(Task task, RunPlace place) {
    public RunFolder folder() {
      return place.folder();
    }
  }

  /** What a backend tells of its work. It may call from several threads. */
  interface Listener {
    /** Whether to stop: runs under way end early, and no more start. */
    boolean interrupted();

    /** Compiles a game, showing progress. */
    GameForm compile(Task task);

    /** Called when a run starts. The watcher is closed when it ends. */
    RunWatcher started(Task task);

    /** Called once a run's files are in its folder. */
    void ended(Job job, RunRecord record);

    void failed(Job job, String error);
  }

  /** Opens a backend on a cluster. A build with Spark provides one, by {@link ServiceLoader}. */
  interface Cluster {
    /**
     * A backend on the given master.
     *
     * @param jobs the most runs at a time, or 0 for as many as the cluster takes
     */
    Backend at(String master, List<PluginJar> plugins, int jobs);
  }

  /** Carries out the jobs. One that fails does not stop the others. */
  void run(List<Job> jobs, Listener listener);

  /** Gives back what it has kept from one call to the next. */
  @Override
  default void close() {}
}
