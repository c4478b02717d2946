package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lazycfr.internal.running.TestCommands.block;
import static org.lazycfr.internal.running.TestCommands.find;
import static org.lazycfr.internal.running.TestCommands.rows;
import static org.lazycfr.internal.running.TestCommands.unblock;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.match.Match;
import org.lazycfr.internal.match.MatchRequest;

/** What is said and kept when files cannot be written, and the way on. */
class FullDiskTest {
  @TempDir Path folder;

  private final TestCommands commands = new TestCommands();

  private static final String KUHN = "game=kuhn rounds=5";

  /** The folder that a run will get, which does not depend on where the results are. */
  private Path runFolder(Path out) throws IOException {
    Path other = folder.resolve("other");
    commands.solve(other, KUHN);
    Files.createDirectories(out);
    Files.copy(other.resolve("lazycfr.json"), out.resolve("lazycfr.json"));
    return out.resolve(other.relativize(find(other, "run.json").getParent()));
  }

  @ParameterizedTest
  @CsvSource({
    "checkpoint.bin strategy.csv, false",
    "checkpoint.bin strategy.csv, true",
    "checkpoint.bin strategy.csv run.json, false",
    "checkpoint.bin run.json, true",
    "checkpoint.bin, false",
    "strategy.csv, false",
    "run.json, true",
    "identity.json, false",
    "../../summary.csv, true"
  })
  void solveClaimsNothingFalseAndCanBeRunAgain(String failing, boolean resume) throws IOException {
    Path out = folder.resolve("out");
    Path run = runFolder(out);
    List<Path> obstacles = new ArrayList<>();
    for (String name : failing.split(" ", -1)) {
      obstacles.add(block(run.resolve(name).normalize()));
    }
    assertThatThrownBy(() -> commands.solve(out, KUHN))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("cannot write");
    assertThat(commands.printed()).doesNotContain("the result is saved");
    boolean hasOnlyStrategy =
        Files.exists(run.resolve("strategy.csv")) && !Files.exists(run.resolve("checkpoint.bin"));

    for (Path obstacle : obstacles) {
      unblock(obstacle);
    }
    assertThat(commands.solve(out, KUHN + (resume ? " resume=true" : "")).error()).isEmpty();
    assertThat(commands.printed()).contains("the result is saved");
    assertThat(run.resolve("checkpoint.bin")).isNotEmptyFile();
    assertThat(run.resolve("strategy.csv"))
        .hasSameTextualContentAs(find(folder.resolve("other"), "strategy.csv"));
    assertThat(
            Files.exists(
                out.resolve("earlier-1").resolve(out.relativize(run)).resolve("strategy.csv")))
        .isEqualTo(hasOnlyStrategy);
  }

  @Test
  void anOlderCheckpointDoesNotPassForTheRecordedRound() throws IOException {
    commands.solve(folder, KUHN);
    block(find(folder, "checkpoint.bin"));
    block(find(folder, "strategy.csv"));
    assertThatThrownBy(() -> commands.solve(folder, "game=kuhn rounds=9 resume=true"))
        .isInstanceOf(UncheckedIOException.class);
    Match match =
        new MatchRequest(
                commands.context(),
                TestCommands.CATALOG,
                folder.toString(),
                List.of(),
                Locks.NONE,
                false)
            .read(MatchRequest.From.WHAT_IS_CHEAPER);
    assertThat(commands.printed()).contains("the strategy of round 5", "figures are of round 9");
    assertThat(match.run()).isEmpty();
  }

  @Test
  void aSuiteWritesATraceThatFailedBefore() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("a.yaml"),
            "{games: kuhn, solvers: lazy-cfr, stop: {rounds: 5}, trace: 9}");
    Path out = folder.resolve("out");
    commands.run(suite, out);
    Path trace = find(out, "trace.csv");
    Files.delete(trace);
    Files.delete(find(out, "run.json"));
    Path obstacle = block(trace);
    assertThat(commands.run(suite, out, false)).isFalse();
    unblock(obstacle);
    commands.run(suite, out);
    assertThat(trace).isNotEmptyFile();
  }

  @Test
  void aStrategyThatCannotBeWrittenCostsNeitherTheCurveNorTheWork() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("a.yaml"), "{games: kuhn, solvers: cfr, stop: {rounds: 5}}");
    Path out = folder.resolve("out");
    commands.run(suite, out);
    Path strategy = find(folder, "strategy.csv");
    List<Map<String, String>> curves = rows(folder.resolve("out/curves.csv"));
    Files.delete(strategy);
    Files.delete(find(folder, "run.json"));
    Path obstacle = block(strategy);

    assertThat(commands.run(suite, out, false)).isFalse();
    assertThat(commands.printed()).contains("cannot write", "strategy.csv");
    assertThat(rows(folder.resolve("out/summary.csv")).get(0))
        .containsEntry("status", "done")
        .extractingByKey("error")
        .asString()
        .contains("strategy.csv");
    assertThat(rows(folder.resolve("out/curves.csv")))
        .extracting(row -> row.get("nash_conv"))
        .isEqualTo(curves.stream().map(row -> row.get("nash_conv")).toList());

    unblock(obstacle);
    assertThat(commands.run(suite, out)).contains("after round 5");
    assertThat(strategy).isNotEmptyFile();
    assertThat(rows(folder.resolve("out/summary.csv")).get(0)).containsEntry("error", "");
  }
}
