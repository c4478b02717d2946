package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lazycfr.internal.running.TestCommands.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A suite that leaves its solver to lazycfr. */
class AutoInSuiteTest {
  @TempDir Path folder;

  private final TestCommands commands = new TestCommands();

  @Test
  void aSuiteMayRaceItAgainstItsOwnChoice() throws IOException {
    Path suite =
        Files.writeString(folder.resolve("s.yaml"), "games: [kuhn]\nsolvers: [auto, wary-cfr]\n");
    commands.run(suite, folder.resolve("out"));
    List<Map<String, String>> rows = rows(folder.resolve("out/summary.csv"));
    assertThat(rows)
        .extracting(row -> row.get("label") + " " + row.get("solver"))
        .containsExactly("auto wary-cfr", "wary-cfr wary-cfr");
    assertThat(rows.get(0).get("nash_conv")).isEqualTo(rows.get(1).get("nash_conv"));
    assertThat(commands.run(suite, folder.resolve("out"))).contains("skipping 2 ");
  }

  @Test
  void aSuiteKeepsARunFromBeforeAutoSetAParameter() throws IOException {
    Path suite = Files.writeString(folder.resolve("s.yaml"), "games: [kuhn]\nsolvers: [auto]\n");
    Path out = folder.resolve("out");
    commands.run(suite, out);
    String run = rows(out.resolve("summary.csv")).get(0).get("run");
    Path file = out.resolve("runs").resolve(run).resolve("identity.json");
    JsonNode identity = new ObjectMapper().readTree(file.toFile());
    assertThat(((ObjectNode) identity.get("settings")).remove("minimizer.until").asInt())
        .isEqualTo(100_000);
    Files.writeString(file, identity.toString());
    assertThat(commands.run(suite, out)).contains("skipping 1 ");
  }
}
