package org.lazycfr.internal.spark;

import com.google.auto.service.AutoService;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Properties;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.backend.Backend;
import org.lazycfr.internal.plugin.PluginJar;

/** Connects to a Spark master. */
@AutoService(Backend.Cluster.class)
public final class SparkCluster implements Backend.Cluster {
  private static final String STANDALONE = "spark://";

  /** The JVM options of the launcher, which config/ explains. */
  private static final String EXECUTOR_OPTIONS =
      "-Dguice_bytecode_gen_option=DISABLED -XX:+UseTransparentHugePages -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0";

  private static final int CONNECT_MILLIS = 5000;
  private static final int OLDEST_MAJOR_VERSION = 4;

  @Override
  public Backend at(String master, List<PluginJar> plugins, int jobLimit) {
    checkVersion();
    return new Backend() {
      /** Made for the first jobs, so that a suite which is done needs no cluster. */
      private @Nullable Driver driver;

      @Override
      public void run(List<Job> jobs, Listener listener) {
        if (driver == null) {
          driver = new Driver(connect(master, jobs.get(0).task().threads()), plugins);
        }
        driver.run(jobs, jobLimit, listener);
      }

      @Override
      public void close() {
        if (driver != null) {
          driver.close();
        }
      }
    };
  }

  private static JavaSparkContext connect(String master, int threads) {
    if (master.startsWith(STANDALONE)) {
      checkListening(master);
    }
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "lazycfr")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.task.cpus", Integer.toString(threads))
            .setIfMissing("spark.executor.defaultJavaOptions", EXECUTOR_OPTIONS);
    if (settings.get("spark.jars", "").isEmpty()) {
      settings.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
    }
    try {
      return new JavaSparkContext(settings);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new BadInputException(
          "cannot start on the Spark master " + master + ": " + e.getMessage(), e);
    }
  }

  /** This reads the file that Spark reads, since its classes differ from one Scala to the next. */
  private static void checkVersion() {
    Properties build = new Properties();
    try (InputStream in =
        SparkCluster.class.getResourceAsStream("/spark-version-info.properties")) {
      if (in == null) {
        throw new BadInputException(
            "Spark is not on the class path. Give this jar to spark-submit: see docs/scaling.md.");
      }
      build.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Spark's version: " + e.getMessage(), e);
    }
    String version = build.getProperty("version", "");
    Integer major = Ints.tryParse(version.split("\\.", 2)[0]);
    if (major != null && major < OLDEST_MAJOR_VERSION) {
      throw new BadInputException(
          "this is Spark %s, and lazycfr needs Spark %s or newer. Submit it with a newer one, or leave out --spark."
              .formatted(version, OLDEST_MAJOR_VERSION));
    }
  }

  /** Spark itself would try for a minute, and then fail with a trace. */
  private static void checkListening(String master) {
    String reason = "";
    for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        URI uri = new URI(STANDALONE + address).parseServerAuthority();
        if (uri.getPort() < 0 || uri.getPort() > 0xFFFF) {
          throw new URISyntaxException(master, "write it as spark://HOST:PORT");
        }
        socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()), CONNECT_MILLIS);
        return;
      } catch (IOException | URISyntaxException e) {
        reason = e.toString();
      }
    }
    throw new BadInputException("cannot reach the Spark master " + master + " (" + reason + ")");
  }
}
