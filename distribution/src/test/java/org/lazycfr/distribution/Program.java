package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A command in a process of its own, with its output in files. */
final class Program implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Process process;
  private final Path out;
  private final Path err;

  Program(Path folder, Map<String, String> environment, Object... command) throws IOException {
    out = Files.createTempFile(Workspace.SCRATCH, "out", ".txt");
    err = Files.createTempFile(Workspace.SCRATCH, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    builder.environment().remove("JAVA_OPTS");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Runs a command that must succeed, and returns its standard output. */
  static String run(Path folder, Object... command) throws IOException {
    return new Program(folder, Map.of(), command).exitsWith(0).out();
  }

  Program exitsWith(int code) throws IOException {
    await(() -> !process.isAlive());
    assertThat(process.exitValue()).as(out() + err()).isEqualTo(code);
    return this;
  }

  /** Waits for something that must happen before the process ends. */
  void await(Callable<Boolean> condition) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (boolean alive = true; !holds(condition); alive = process.isAlive()) {
      if ((!alive && !holds(condition)) || System.nanoTime() > deadline) {
        close();
        throw new AssertionError("waited in vain:\n" + out() + err());
      }
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
    }
  }

  /** Sends SIGTERM. */
  void terminate() {
    process.destroy();
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  /** Sends SIGKILL, to the process and all that it started. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private static boolean holds(Callable<Boolean> condition) {
    try {
      return condition.call();
    } catch (Exception e) {
      // A file was renamed or half written just then. The next look will tell.
      return false;
    }
  }
}
