package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.console.Interruption;

/** The commands on games that are not built. */
class GrowingCommandsTest {
  /** It has 19 billion histories. */
  private static final String LARGE = "dark-hex";

  private static final String SMALL = "dark-hex(rows=2,abrupt=true)";

  @TempDir Path folder;

  private static JsonNode evaluate(String game, Object strategy) throws IOException {
    return Cli.run("evaluate", game, "--strategy", strategy, "--json").json();
  }

  @Test
  void aGameThatIsTooLargeIsSolvedWithNoFlagAndItsFilesReadBack() throws IOException {
    Cli solved = Cli.run("solve", LARGE, "--json", "--out", folder);
    JsonNode result = solved.json();
    assertThat(solved.err()).contains("in growing form", "too large to build", "from -1 to 1");
    assertThat(result.get("form").asText()).isEqualTo("growing");
    assertThat(result.get("phases").asInt()).isPositive();
    assertThat(result.at("/value_bounds/1").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(result.at("/value_bounds/1").asDouble() - result.at("/value_bounds/0").asDouble())
        .isEqualTo(result.get("nash_conv").asDouble())
        .isLessThanOrEqualTo(0.001);
    assertThat(Cli.find(folder, "strategy.html")).content().contains("\"built\":false");

    Path reply = folder.resolve("reply.csv");
    JsonNode again = Cli.run("evaluate", folder, "--json", "--best-response", reply).json();
    assertThat(again.get("nash_conv").asDouble())
        .isCloseTo(result.get("nash_conv").asDouble(), within(1e-12));
    assertThat(again.get("missing_infosets").asInt()).isZero();
    assertThat(
            Cli.run("evaluate", LARGE, "--strategy", folder, "--strategy", reply, "--json")
                .json()
                .get("value")
                .asDouble())
        .isCloseTo(result.at("/value_bounds/0").asDouble(), within(1e-12));
  }

  @Test
  void historyFormGivesTheWrittenStrategyItsNashConvAndMissesNoInfoset() throws IOException {
    JsonNode early =
        Cli.run("solve", SMALL, "--form=growing", "--rounds=60", "--json", "--out", folder).json();
    JsonNode whole = evaluate(SMALL, Cli.find(folder, "strategy.csv"));
    assertThat(whole.get("nash_conv").asDouble())
        .isPositive()
        .isCloseTo(early.get("nash_conv").asDouble(), within(1e-12));
    assertThat(whole.get("missing_infosets").asInt()).isZero();
  }

  @Test
  void aRunThatIsStoppedBeforeItsFirstWalksSaysSoAndCanGoOn() throws IOException {
    Interruption interruption = new Interruption();
    interruption.request();
    Cli stopped = Cli.runWith(interruption, "solve", SMALL, "--form=growing", "--out", folder);
    assertThat(stopped.code()).isEqualTo(1);
    assertThat(stopped.err()).contains("no NashConv");
    assertThat(
            Cli.run("solve", SMALL, "--form=growing", "--out", folder, "--resume", "--json")
                .json()
                .get("nash_conv"))
        .isEqualTo(Cli.run("solve", SMALL, "--form=growing", "--json").json().get("nash_conv"));
  }

  @Test
  void aNamedSolverGetsTheFormTooAndKeepsItWhenResumed() throws IOException {
    Cli first =
        Cli.run("solve", LARGE, "--solver=lazy-dcfr", "--rounds=30", "--json", "--out", folder);
    assertThat(first.json().get("form").asText()).isEqualTo("growing");
    assertThat(
            Cli.run(
                    "solve",
                    LARGE,
                    "--solver=lazy-dcfr",
                    "--rounds=40",
                    "--resume",
                    "--out",
                    folder)
                .succeeded()
                .err())
        .contains("after round 30");
  }

  @Test
  void aGameWithoutHintsIsToldOfThem() {
    assertThat(Cli.run("solve", "kuhn", "--form=growing").succeeded().err())
        .contains("payoffBounds() and fallback()");
  }

  @Test
  void infoEstimatesAGameOfAnySize() throws IOException {
    JsonNode info = Cli.run("info", LARGE, "--json").json();
    assertThat(info.get("estimated").asBoolean()).isTrue();
    assertThat(info.get("histories").asDouble()).isCloseTo(1.9e10, withinPercentage(50));
    assertThat(Cli.run("info", "dark-hex(rows=4)").succeeded().out()).contains("about ");
  }

  @Test
  void theValueHasNoMoreDigitsThanItsBoundsAllow() {
    assertThat(Cli.run("solve", "kuhn", "--form=growing", "--target=0.001").succeeded().out())
        .containsPattern("value +-0.05[56]\\d? for player 0");
  }

  @Test
  void aStrategyThatIsTooLongToListIsLeftOutAfterTheReport() throws IOException {
    Cli solved =
        Cli.run("solve", "dark-hex(rows=4,cols=4)", "--rounds=1", "--out", folder).succeeded();
    assertThat(solved.err())
        .containsSubsequence("wrote ", "report.html", "left out strategy.csv", "--streets 1");
    assertThat(Cli.find(folder, "checkpoint.bin").resolveSibling("strategy.csv")).doesNotExist();
    assertThat(Cli.run("evaluate", folder, "--json").json().get("nash_conv").asDouble())
        .isEqualTo(2);
  }

  @Test
  void whatCannotWorkIsRefusedWithTheReason() throws IOException {
    Path lock =
        Files.writeString(
            folder.resolve("lock.csv"), "player,infoset,action,probability\n0,start,b2,1\n");
    Cli.run("solve", LARGE, "--lock", lock).refused("a lock is checked against all");
    Cli.run("solve", "kuhn", "--form=growing", "--diagnostics")
        .refused("diagnostics walk the whole game");
    Cli.run("solve", LARGE, "--form=histories").refused("histories");
  }

  @Test
  void aSuiteMixesFormsAndFindsItsRunsAgain() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("suite.yaml"),
            "{games: [kuhn, dark-hex], solvers: [dcfr, lazy-dcfr], stop: {rounds: 50}, strategies: false}");
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    List<Map<String, String>> summary = Cli.rows(folder.resolve("out/summary.csv"));
    assertThat(summary)
        .extracting(row -> row.get("form"))
        .containsExactly("histories", "histories", "growing", "growing");
    assertThat(folder.resolve("out/figures/dark-hex_nodes-growing.svg")).isNotEmptyFile();
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv"))).isEqualTo(summary);
  }

  @Test
  void aStoredRunResumes() throws IOException {
    StoredSamples.copy("growing", folder);
    // No two builds of one version share a folder, so the sample poses as an earlier one.
    Path identity = Cli.find(folder, "identity.json");
    Files.writeString(identity, Files.readString(identity).replace("\"0.4.0\"", "\"0.4.0-old\""));
    Cli resumed =
        Cli.run(
            "solve",
            "liars-dice(sides=3)",
            "--form=growing",
            "--json",
            "--resume",
            "--out",
            folder.resolve("dice"));
    assertThat(resumed.err()).contains("after round 60");
    assertThat(resumed.json().get("value").asDouble()).isCloseTo(1.0 / 9, within(0.001));
  }
}
