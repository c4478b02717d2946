package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A real standalone master with two worker processes, all on the loopback address. */
@EnabledIfSystemProperty(named = "lazycfr.spark", matches = "true")
class SparkIT {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Path MODULE = Workspace.CHECKOUT.resolve("runner-spark");
  private static final Path SPARK_HOME = MODULE.resolve("target/spark");
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "SPARK_LOCAL_IP",
          LOOPBACK,
          "SPARK_HOME",
          SPARK_HOME.toString(),
          "SPARK_SCALA_VERSION",
          "2.13");
  private static final List<Program> CLUSTER = new ArrayList<>();

  /** The strategy of leduc-10 is several pieces long, and the last game cannot be compiled. */
  private static final String SUITE =
      """
      games: [submarine, my game.efg, leduc-10, 'holdem(oop=range.txt,ip=AA)', forgetful.efg]
      solvers:
        - {solver: lazy-dcfr, segmentation: on-path}
        - dcfr
        - mccfr
      seeds: [1, 2]
      stop: {rounds: 400}
      profile: true
      """;

  @TempDir static Path folder;
  private static String master;

  private static Program spark(String mainClass, Object... arguments) throws IOException {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "@" + MODULE.resolve("jvm.options"),
            "-Xmx512m",
            "-Dspark.master.rest.enabled=false",
            "-Dspark.log.structuredLogging.enabled=false",
            "-Dlog4j2.configurationFile=org/apache/spark/log4j2-defaults.properties",
            "-cp",
            SPARK_HOME.resolve("jars") + "/*",
            "org.apache.spark.deploy." + mainClass);
    return new Program(folder, ENVIRONMENT, Stream.concat(java, Stream.of(arguments)).toArray());
  }

  private static Program lazycfr(String out, Object... more) throws IOException {
    Stream<Object> command =
        Stream.of(
            Workspace.CHECKOUT.resolve("lazycfr"),
            "run",
            "suite.yaml",
            "--plugins",
            Workspace.examplePlugin(),
            "--out",
            out);
    return new Program(folder, ENVIRONMENT, Stream.concat(command, Stream.of(more)).toArray());
  }

  /** Runs a suite of its own, with more settings for Spark. */
  private static Program run(String name, String suite, String on, String options)
      throws IOException {
    Files.writeString(folder.resolve(name + ".yaml"), suite);
    Map<String, String> environment = new HashMap<>(ENVIRONMENT);
    environment.put("JAVA_OPTS", options);
    return new Program(
        folder,
        environment,
        Workspace.CHECKOUT.resolve("lazycfr"),
        "run",
        name + ".yaml",
        "--spark",
        on);
  }

  private static Program worker(int number) throws IOException {
    return spark(
        "worker.Worker",
        "--host",
        LOOPBACK,
        "--webui-port",
        0,
        "--cores",
        1,
        "--memory",
        "1g",
        "--work-dir",
        Workspace.SCRATCH.resolve("worker" + number),
        master);
  }

  private static void writePolicy(String due) throws IOException {
    Files.writeString(
        folder.resolve("Mine.java"),
        """
        import org.lazycfr.api.*;
        public class Mine implements SegmentationPolicy {
          @jakarta.inject.Inject Counters counters;
          public String name() { return "mine"; }
          public String description() { return "A stranger's rule"; }
          public Rule create(Arguments arguments) {
            Counters.Counter asked = counters.named("asked");
            return infoset -> { asked.increment(); return %s; };
          }
        }
        """
            .formatted(due));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
      return socket.getLocalPort();
    }
  }

  /** A run has a scratch folder from its start until it ends in good order. */
  private static boolean hasOpenRun(int worker, long since) throws IOException {
    return Workspace.find(Workspace.SCRATCH.resolve("worker" + worker), "lazycfr").stream()
        .anyMatch(path -> Files.isDirectory(path) && path.toFile().lastModified() > since);
  }

  @BeforeAll
  static void startClusterAndRunLocally() throws IOException {
    Program.run(folder, Workspace.launcher(), "export", "leduc", "--out", "my game.efg");
    Files.writeString(
        folder.resolve("forgetful.efg"),
        "EFG 2 R \"\" {\"\" \"\"} p \"\" 1 1 \"\" {\"a\"} 0 p \"\" 1 1 0 t \"\" 0");
    Files.writeString(folder.resolve("range.txt"), "KK, 87s");
    Files.writeString(folder.resolve("suite.yaml"), SUITE);
    lazycfr("local").exitsWith(1);

    int port = freePort();
    master = "spark://" + LOOPBACK + ":" + port;
    Program leader = spark("master.Master", "--host", LOOPBACK, "--port", port, "--webui-port", 0);
    CLUSTER.add(leader);
    leader.await(() -> leader.err().contains("ALIVE"));
    for (int worker = 0; worker < 2; worker++) {
      CLUSTER.add(worker(worker));
    }
    leader.await(
        () ->
            leader.err().lines().filter(line -> line.contains("Registering worker")).count() >= 2);
  }

  @AfterAll
  static void stopCluster() {
    CLUSTER.forEach(Program::close);
  }

  @Test
  void executorsPlayChosenSolversFormsAndLocksAsALocalRunDoes() throws IOException {
    Files.writeString(
        folder.resolve("checks.csv"), "player,infoset,action,probability\n0,AA,check,1");
    String suite =
        "{games: [kuhn, dark-hex, {game: 'holdem(board=Ks7s2h2d,oop=AA 87s,ip=KK QQ)', lock: checks.csv}], solvers: auto}";
    run("chosen", suite, master, "").exitsWith(0);
    Program.run(folder, Workspace.launcher(), "run", "chosen.yaml", "--out", "chosen-locally");
    SameResults.assertIn(folder.resolve("results/chosen"), folder.resolve("chosen-locally"));
    assertThat(folder.resolve("results/chosen/summary.csv"))
        .content()
        .contains(",compact,", ",growing,", "lock=");
    assertThat(Workspace.find(folder.resolve("results/chosen"), "lock.csv")).hasSize(1);
  }

  @Test
  void executorsCompileASuitesFormulas() throws IOException {
    String suite =
        "{games: leduc, solvers: [{solver: lazy-dcfr, segmentation: mine}], rules: [{policy: mine, due: waiting_mass > 0.01}], stop: {rounds: 50}}";
    run("formulas", suite, master, "").exitsWith(0);
    Program.run(folder, Workspace.launcher(), "run", "formulas.yaml", "--out", "formulas-locally");
    SameResults.assertIn(folder.resolve("results/formulas"), folder.resolve("formulas-locally"));
  }

  @Test
  void sparkSubmitGivesTheFiguresOfALocalRun() throws IOException {
    spark(
            "SparkSubmit",
            "--master",
            master,
            MODULE.resolve("target/lazycfr-spark.jar"),
            "run",
            "suite.yaml",
            "--plugins",
            Workspace.examplePlugin(),
            "--out",
            "submitted",
            "--spark",
            master)
        .exitsWith(1);
    SameResults.assertIn(folder.resolve("submitted"), folder.resolve("local"));
    assertThat(folder.resolve("submitted/figures/submarine_nodes.pdf")).isNotEmptyFile();
  }

  @Test
  void tuningAndTracesComeOutAsOnOneMachine() throws IOException {
    String suite =
        "{tune: {games: kuhn, trials: 7}, games: leduc, solvers: {solver: lazy-dcfr, segmentation: adaptive(theta=0.01..1)}, trace: 50}";
    run("tuned", suite, "local[2]", "").exitsWith(0);
    Program.run(folder, Workspace.launcher(), "run", "tuned.yaml", "--out", "tuned-here");
    for (String name : List.of("trials.csv", "trace.csv")) {
      assertThat(Workspace.find(folder.resolve("results/tuned"), name).get(0))
          .hasSameBinaryContentAs(Workspace.find(folder.resolve("tuned-here"), name).get(0));
    }
  }

  @Test
  void soDoesARunThatLosesItsDriverAndThenAnExecutor() throws IOException {
    Path out = folder.resolve("troubled");
    try (Program first = lazycfr("troubled", "--spark", master)) {
      first.await(() -> first.err().contains("[2/20]"));
    }
    int finished =
        (int)
            Workspace.find(out, "run.json").stream()
                .filter(file -> file.endsWith("run.json"))
                .count();
    try (Program second = lazycfr("troubled", "--spark", master)) {
      second.await(() -> second.err().contains("NashConv"));
      long since = System.currentTimeMillis();
      // After eight, the small runs are done, and both executors turn to leduc-10.
      second.await(
          () -> second.err().contains("[8/20]") && hasOpenRun(0, since) && hasOpenRun(1, since));
      for (ProcessHandle executor : CLUSTER.get(1).handle().children().toList()) {
        executor.destroyForcibly();
        executor.onExit().join();
      }
      assertThat(second.exitsWith(1).err()).contains("skipping " + finished + " ", "Lost executor");
      assertThat(hasOpenRun(0, since)).as("the executor died in the middle of a run").isTrue();
    }
    SameResults.assertIn(out, folder.resolve("local"));
  }

  @Test
  void anEditOfASourcePluginRerunsItsRunsOnly() throws IOException {
    String suite =
        "{plugins: Mine.java, games: leduc, solvers: {solver: lazy-dcfr, segmentation: [mine, always]}, stop: {rounds: 50}}";
    writePolicy("infoset.waitingMass() > 0.5");
    run("source", suite, master, "").exitsWith(0);
    writePolicy("infoset.waitingMass() > 0.1");
    assertThat(run("source", suite, master, "").exitsWith(0).err())
        .contains("skipping 1 ", "mine: NashConv");

    Program.run(folder, Workspace.launcher(), "run", "source.yaml", "--out", "source here");
    SameResults.assertIn(folder.resolve("results/source"), folder.resolve("source here"));
    assertThat(
            new Program(folder, Map.of(), Workspace.launcher(), "run", "source.yaml")
                .exitsWith(0)
                .err())
        .as("the Spark jar and the installation have the same code")
        .contains("skipping 2 ");
  }

  /**
   * Spark reports two cores before it has any, so only a third shows that the cluster was asked to
   * grow.
   */
  @Test
  void aClusterGrowsUnderDynamicAllocation() throws IOException {
    long since = System.currentTimeMillis();
    try (Program third = worker(2);
        Program driver =
            run(
                "growing",
                "{games: leduc, solvers: [cfr, cfr+, dcfr], stop: {rounds: 1e12}}",
                master,
                "-Dspark.dynamicAllocation.enabled=true")) {
      third.await(() -> third.err().contains("Successfully registered"));
      driver.await(() -> hasOpenRun(0, since) && hasOpenRun(1, since) && hasOpenRun(2, since));
    }
  }

  @Test
  void aKilledTaskFreesItsCore() throws IOException {
    Files.writeString(
        folder.resolve("Doomed.java"),
        """
        import org.lazycfr.api.*;
        public class Doomed implements Averaging {
          public String name() { return "doomed"; }
          public String description() { return "Has Spark cancel the first job in round 100"; }
          public Rule create(Arguments arguments) { return round -> round == 100 ? cancel() : 1; }
          static double cancel() {
            try {
              Class<?> spark = Class.forName("org.apache.spark.SparkContext");
              spark.getMethod("cancelJob", int.class).invoke(spark.getMethod("getOrCreate").invoke(null), 0);
              return 1;
            } catch (ReflectiveOperationException e) { throw new IllegalStateException(e); }
          }
        }
        """);
    String suite =
        "{plugins: Doomed.java, games: leduc, solvers: [{solver: cfr, averaging: doomed, stop: {rounds: 1e12}}, dcfr]}";
    assertThat(run("killed", suite, "local[1]", "").exitsWith(1).err())
        .contains("Job 0 cancelled", "leduc, dcfr: NashConv");
  }

  @Test
  void anExecutorThatLacksMemoryNamesSparksSetting() throws IOException {
    assertThat(
            run("large", "{games: leduc-16, solvers: dcfr}", master, "-Dspark.executor.memory=512m")
                .exitsWith(1)
                .err())
        .contains("spark.executor.memory=8g")
        .doesNotContain("JAVA_OPTS");
  }

  @Test
  void anOlderSparkIsAClearError() throws IOException {
    Path older = Files.createDirectory(folder.resolve("older"));
    Files.writeString(older.resolve("spark-version-info.properties"), "version=3.5.1");
    assertThat(
            run("older", "{games: kuhn, solvers: cfr}", "local[1]", "-Xbootclasspath/a:" + older)
                .exitsWith(2)
                .err())
        .contains("this is Spark 3.5.1, and lazycfr needs Spark 4");
  }

  @Test
  void anUnreachableMasterIsAClearError() throws IOException {
    String nobody = "spark://" + LOOPBACK + ":" + freePort();
    assertThat(lazycfr("unreached", "--spark", nobody).exitsWith(2).err())
        .contains("cannot reach the Spark master " + nobody)
        .doesNotContain("\tat ");
  }
}
