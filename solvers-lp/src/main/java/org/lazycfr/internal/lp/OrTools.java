package org.lazycfr.internal.lp;

import com.google.auto.service.AutoService;
import com.google.common.io.MoreFiles;
import com.google.ortools.Loader;
import com.google.protobuf.Message;
import com.sun.jna.Platform;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.exact.ExactSolver;
import org.lazycfr.internal.exact.LinearProgram;
import org.lazycfr.internal.parallel.Background;

/**
 * Solves programs in a JVM of its own, which runs {@link SolvingProcess}. Native code cannot be
 * interrupted, and its crash would take the user's program with it, but a process can be ended.
 */
@AutoService(LinearProgram.Library.class)
public final class OrTools implements LinearProgram.Library {
  private static final int LINES_OF_FAILURE = 3;

  private record Worker(Process process, Path folder, ObjectOutputStream requests) {}

  private @Nullable Worker worker;

  @Override
  public void require() {
    nativeJar();
  }

  @Override
  public void start() {
    worker = worker == null ? newWorker() : worker;
  }

  @Override
  public Optional<double[]> solve(LinearProgram program, Runnable progress) {
    start();
    Worker current = Objects.requireNonNull(worker);
    try {
      return Background.call(() -> ask(current, program), progress);
    } catch (RuntimeException e) {
      close();
      // Ctrl-C ends the worker too, and is then the better reason to give.
      progress.run();
      throw e;
    }
  }

  private static Optional<double[]> ask(Worker worker, LinearProgram program) {
    List<String> said = new ArrayList<>();
    try {
      send(worker.requests(), program);
      BufferedReader output = worker.process().inputReader(StandardCharsets.UTF_8);
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.endsWith(SolvingProcess.ANSWERED)) {
          DoubleBuffer values =
              ByteBuffer.wrap(Files.readAllBytes(worker.folder().resolve(SolvingProcess.ANSWER)))
                  .asDoubleBuffer();
          double[] optimum = new double[values.remaining()];
          values.get(optimum);
          return Optional.of(optimum).filter(all -> all.length == program.cost.size());
        }
        said.add(line.replaceFirst("^#", "").strip());
      }
    } catch (IOException e) {
      said.add(String.valueOf(e.getMessage()));
    }
    throw new ExactSolver.Stuck(
        "OR-Tools' native code failed, with exit code %s: %s"
            .formatted(
                worker.process().onExit().join().exitValue(),
                said.stream()
                    .filter(line -> !line.isEmpty())
                    .limit(LINES_OF_FAILURE)
                    .collect(Collectors.joining(" "))));
  }

  private static void send(ObjectOutputStream requests, LinearProgram program) {
    try {
      requests.writeObject(program);
      requests.reset();
      requests.flush();
    } catch (IOException e) {
      // The worker has ended, and its output says why.
    }
  }

  private static Worker newWorker() {
    String classPath =
        Stream.concat(
                Stream.of(
                        SolvingProcess.class,
                        LinearProgram.class,
                        IntArrayList.class,
                        MoreFiles.class,
                        Loader.class,
                        Message.class,
                        Platform.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation()),
                Stream.of(nativeJar()))
            .map(url -> Path.of(URI.create(url.toString())).toString())
            .collect(Collectors.joining(File.pathSeparator));
    try {
      Path folder = Files.createTempDirectory("lazycfr-lp");
      ProcessBuilder java =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "--enable-native-access=ALL-UNNAMED",
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-XX:-UsePerfData",
                  "-XX:ErrorFile=" + folder.resolve("crash.log"),
                  "-Djava.io.tmpdir=" + folder,
                  "-cp",
                  classPath,
                  SolvingProcess.class.getName(),
                  folder.toString())
              .redirectErrorStream(true);
      // The user's options are for the solver's JVM.
      java.environment()
          .keySet()
          .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
      if ("UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
        // In the plain C locale, a JVM cannot open a class path that is not ASCII.
        java.environment().put("LC_ALL", "C.UTF-8");
      }
      Process process = java.start();
      return new Worker(process, folder, new ObjectOutputStream(process.getOutputStream()));
    } catch (IOException e) {
      throw new ExactSolver.Stuck("cannot start a process for OR-Tools: " + e.getMessage());
    }
  }

  private static URL nativeJar() {
    URL code =
        Loader.class.getClassLoader().getResource("ortools-" + Platform.RESOURCE_PREFIX + "/");
    if (code == null) {
      throw new BadInputException(
          "linear programs need OR-Tools' native code for %s, which this build of lazycfr lacks. Build lazycfr on this machine, if it has Linux, macOS or Windows: see docs/exact.md."
              .formatted(Platform.RESOURCE_PREFIX));
    }
    try {
      return ((JarURLConnection) code.openConnection()).getJarFileURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.process().destroyForcibly().onExit().join();
      SolvingProcess.delete(worker.folder());
      worker = null;
    }
  }
}
