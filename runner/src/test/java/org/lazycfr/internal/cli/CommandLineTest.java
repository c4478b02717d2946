package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.console.Interruption;

class CommandLineTest {
  @Test
  void solvePrintsASummaryAndASmallGamesStrategy() {
    Cli result = Cli.run("solve", "kuhn").succeeded();
    assertThat(result.out())
        .contains("wary-cfr", "NashConv", "-0.055")
        .containsPattern("card 3 bet +0.000 fold +1.000 call");
    assertThat(result.err().lines())
        .hasSizeBetween(2, 8)
        .noneMatch(line -> line.contains("\u001b"));
  }

  @Test
  void solvePrintsOnlyTheLikeliestOfManyActions(@TempDir Path folder) throws IOException {
    String leaves =
        IntStream.range(1, 2001)
            .mapToObj(leaf -> "t \"\" %s {%s %s}\n".formatted(leaf, leaf, -leaf))
            .collect(Collectors.joining());
    Path file =
        Files.writeString(
            folder.resolve("wide.efg"),
            "EFG 2 R \"\" {\"\" \"\"} p \"\" 1 1 \""
                + "key".repeat(999)
                + "\" {"
                + "\"a\" ".repeat(2000)
                + "} 0\n"
                + leaves);
    assertThat(Cli.run("solve", file).succeeded().out())
        .contains("0.999 a#2000", "and 1,988 more")
        .hasSizeLessThan(1500);
  }

  @Test
  void solveJsonHasTheFixedKeysAndEveryDefault() throws IOException {
    JsonNode result =
        Cli.run(
                "solve",
                "Leduc-5",
                "--solver",
                "CFR+",
                "--rounds",
                "1e1",
                "--threads",
                "1",
                "--json")
            .json();
    assertThat(result.fieldNames())
        .toIterable()
        .containsExactly(
            "game",
            "solver",
            "settings",
            "rounds",
            "nodes_touched",
            "infoset_updates",
            "nash_conv",
            "exploitability",
            "value",
            "compile_seconds",
            "solve_seconds",
            "eval_seconds",
            "stop_reason",
            "form");
    assertThat(result.get("settings").toString().replace('"', '\''))
        .isEqualTo(
            "{'game':'leduc(ranks=3,suits=2,bet_max=5,suit_isomorphism=true)','solver':'cfr+(pruning=true)','minimizer':'rm+',"
                + "'updates':'alternating','averaging':1.0,'seed':1,'diagnostics':false,'rounds':10,'threads':1}");
    assertThat(result.get("exploitability").asDouble())
        .isEqualTo(result.get("nash_conv").asDouble() / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "--target, 0.1, target",
    "--rounds, 7, rounds",
    "--max-nodes, 1000, max_nodes",
    "--max-time, 1e-9s, max_time"
  })
  void aRunStopsAtItsLimit(String flag, String value, String reason) throws IOException {
    assertThat(Cli.run("solve", "leduc", flag, value, "--json").json().get("stop_reason").asText())
        .isEqualTo(reason);
  }

  @Test
  void whatATimeLimitLeavesOutIsSaidFirstAndOnce(@TempDir Path scratch) throws IOException {
    String note = "the time limit counts";
    Path suite =
        Files.writeString(
            scratch.resolve("s.yaml"),
            "{games: kuhn, solvers: [auto, cfr+], stop: {max_time: 1h}, strategies: false}");
    for (Cli limited :
        List.of(
            Cli.run("solve", "kuhn", "--max-time=1h"),
            Cli.run("run", suite, "--out", scratch.resolve("out")))) {
      assertThat(limited.succeeded().err()).containsOnlyOnce(note);
      assertThat(limited.err().lines().findFirst().orElseThrow())
          .contains(note, "compiling", "choosing", "evaluation", "writing");
    }
    assertThat(Cli.run("solve", "kuhn").succeeded().err()).doesNotContain(note);
  }

  @Test
  void solveJsonNamesAPolicyWhateverAutoChooses() throws IOException {
    assertThat(Cli.run("solve", "kuhn", "--json").json().at("/settings/segmentation").asText())
        .isEqualTo("always");
  }

  @Test
  void anInterruptedRunPrintsItsResultSoFar() {
    Interruption interruption = new Interruption();
    interruption.request();
    Cli result = Cli.runWith(interruption, "solve", "leduc");
    assertThat(result.out()).contains("interrupted", "4.75");
    assertThat(result.code()).isEqualTo(1);
  }

  @Test
  void infoJson() throws IOException {
    JsonNode info = Cli.run("info", "kuhn", "--json").json();
    assertThat(info.toString().replace('"', '\''))
        .contains(
            "'histories':58,'terminals':30,'infosets':[6,6],'sequences':[13,13],'depth':5,'max_actions':2,'xi':[6,6]");
    assertThat(info.get("uniform_nash_conv").asDouble()).isCloseTo(11.0 / 12, within(1e-12));
    assertThat(info.get("estimated_bytes").asLong()).isPositive();
  }

  @Test
  void listShowsParametersDefaultsAndOrigins() throws IOException {
    assertThat(Cli.run("list").succeeded().out())
        .contains("theta=0.03", "minimizer=rm+", "[built-in]");
    assertThat(Cli.run("list", "--json").json().findValuesAsText("kind"))
        .containsOnly("game", "solver", "minimizer", "segmentation", "averaging");
    assertThat(Cli.run("list", "Minimizers", "--json").json().findValuesAsText("kind"))
        .containsOnly("minimizer");
    assertThat(Cli.run("list", "policies").succeeded().out())
        .startsWith("segmentation")
        .doesNotContain("kuhn");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "run",
        "info",
        "evaluate",
        "list",
        "export",
        "check",
        "report",
        "lower-bound"
      })
  void everyCommandHasHelpWithExamples(String command) {
    assertThat(Cli.run(command, "--help").succeeded().out())
        .contains("Examples:", "lazycfr " + command, "--plugins");
    assertThat(Cli.run("help", command).succeeded().out())
        .isEqualTo(Cli.run(command, "--help").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      solve ledu                                        | Did you mean 'leduc'?
      solve kuhn --solver lazy-dfcr                     | Did you mean 'lazy-dcfr'?
      solve kuhn --minimizer hegde                      | Did you mean 'hedge'?
      solve kuhn --segmentation treshold                | Did you mean 'threshold'?
      solve leduc(rank=4)                               | Did you mean 'ranks'?
      solve kuhn --solver dcfr(alpha=2)                 | --minimizer 'discounted(alpha=2)'
      solve kuhn --solver lazy-dcfr(theta=1)            | --segmentation 'adaptive(theta=1,kappa=2)'
      solve kuhn --solver dcfr(averaging=3)             | --averaging '3'
      solve kuhn --solver dcfr(gamma=3)                 | --averaging '3'
      solve kuhn --segmentation mine                    | load it with --plugins
      solve kuhn --solver focused                       | the name of a segmentation plugin
      solve kuhn --averaging 101                        | from 0 to 100
      solve kuhn --averaging lsat                       | Did you mean 'last'?
      list minimiser                                    | Did you mean 'minimizer'?
      help slove                                        | Did you mean 'solve'?
      solve kuhn --round 5                              | Did you mean '--rounds'?
      slove kuhn                                        | Did you mean 'solve'?
      solve                                             | GAME
      solve kuhn(cards=1)                               | from 2 to 10000
      solve leduc-0                                     | from 1 to 100
      solve leduc-5(bet_max=6)                          | already sets bet_max
      solve leduc-5(first_raise=3)                      | do not apply
      solve leduc(ranks=2,suits=1)                      | at least 3 cards
      solve kuhn --solver cfr --segmentation always     | cfr takes no segmentation policy
      solve kuhn --rounds 0                             | at least 1
      solve kuhn --target 0,01                          | decimal comma
      solve kuhn --updates both                         | alternating or simultaneous
      solve kuhn --threads 0                            | from 1 to 1024
      solve kuhn --trace=5                              | --trace and --checkpoint-every need --out
      solve kuhn --resume                               | need --out
      solve leduc-18 --form histories                   | JAVA_OPTS=-Xmx
      solve leduc-40 --form histories                   | more than a billion
      solve missing.efg                                 | no such file
      list --plugins missing.jar                        | no such plugin jar
      report missing                                    | not a result folder
      lower-bound --actions 10 --depth 9                | limit
      """)
  void badInputGetsOneClearMessage(String command, String message) {
    Cli.run((Object[]) command.split(" ")).refused(message);
  }

  @Test
  void regretAgainstTheAdversaryHasTheKnownSize(@TempDir Path folder) throws IOException {
    Cli.run(
            "lower-bound",
            "--actions",
            "2",
            "--depth",
            "1,3",
            "--rounds",
            "400",
            "--repeats",
            "300",
            "--minimizer",
            "rm",
            "--out",
            folder)
        .succeeded();
    List<Map<String, String>> rows = Cli.rows(folder.resolve("lower-bound.csv"));
    assertThat(rows).extracting(row -> row.get("xi")).containsExactly("1", "1", "7", "7");
    // The better of two fair coins leads the mean by the root of T / 4 pi.
    assertThat(Double.parseDouble(rows.get(0).get("mean_regret")))
        .isCloseTo(
            Math.sqrt(400 / (4 * Math.PI)),
            within(4 * Double.parseDouble(rows.get(0).get("standard_error"))));
    assertThat(rows.get(3).get("mean_regret")).isNotEqualTo(rows.get(2).get("mean_regret"));
    assertThat(folder.resolve("lower-bound.pdf")).isNotEmptyFile();
  }

  @Test
  void aFullDiskLosesNeitherTheResultNorTheOldCheckpoint(@TempDir Path folder) throws IOException {
    Path fullDisk = Path.of("/dev/full");
    Assumptions.assumeTrue(Files.exists(fullDisk), "this system has no device that is always full");
    Cli.run("solve", "kuhn", "--rounds=5", "--out", folder).succeeded();
    Path checkpoint = Cli.find(folder, "checkpoint.bin");
    byte[] before = Files.readAllBytes(checkpoint);
    Files.createSymbolicLink(checkpoint.resolveSibling("checkpoint.bin.partial"), fullDisk);
    Cli result = Cli.run("solve", "kuhn", "--resume", "--json", "--out", folder);
    assertThat(result.err())
        .contains("cannot write", "checkpoint.bin", "not everything is saved")
        .doesNotContain("\tat ");
    assertThat(result.out()).contains("nash_conv");
    assertThat(result.code()).isEqualTo(1);
    assertThat(checkpoint).hasBinaryContent(before);
  }

  @Test
  void aRuleForOneGameIsCheckedOnThatGame(@TempDir Path folder) throws IOException {
    String source =
        Files.readString(Path.of("../examples/plugin/src/main/java/org/example/LazyLate.java"))
            .replace("indexOf('/') < 0", "split(\":\", -1)[1].indexOf('/') < 0")
            .replace("key().", "key().replaceFirst(\"^[^JQK].*\", \"\").");
    Path rule = Files.writeString(folder.resolve("LazyLate.java"), source);
    assertThat(Cli.run("check", rule).out()).contains("FAIL", "name it with --game");
    assertThat(Cli.run("check", rule, "--game", "leduc").succeeded().out())
        .contains("3 ok, 0 failing");
  }
}
