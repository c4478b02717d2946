package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactCommandsTest {
  @TempDir Path folder;

  private Cli evaluatePennies(String rows) throws IOException {
    Path game =
        Files.writeString(
            folder.resolve("pennies.efg"),
            """
        EFG 2 R "Pennies" { "A" "B" }
        p "" 1 1 "hide" { "h" "t" } 0
        p "" 2 1 "guess" { "h" "t" } 0
        t "" 1 "" { 1 -1 }
        t "" 2 "" { -1 1 }
        p "" 2 1 0
        t "" 2
        t "" 1
        """);
    return Cli.run(
        "evaluate",
        game,
        "--exact",
        "--json",
        "--strategy",
        Files.writeString(folder.resolve("mine.csv"), rows));
  }

  @ParameterizedTest
  @ValueSource(strings = {"histories", "growing"})
  void aStoredRunIsFinishedAndItsFileProvesTheValue(String form) throws IOException {
    List<Object> solve =
        List.of(
            "solve", "liars-dice(sides=3)", "--form", form, "--json", "--resume", "--out", folder);
    assertThat(Cli.run(solve.toArray()).json().has("exact_value")).isFalse();
    Cli exact = Cli.run(Stream.concat(solve.stream(), Stream.of("--exact")).toArray());
    assertThat(exact.err()).contains("resuming", "denominators up to", "perfect recall");
    assertThat(exact.json().get("exact_value").asText()).isEqualTo("1/9");
    assertThat(exact.json().get("nash_conv").asDouble()).isZero();
    assertThat(exact.json().get("stop_reason").asText()).isEqualTo("exact");
    assertThat(Cli.rows(folder.resolve("summary.csv")).get(0)).containsEntry("exact_value", "'1/9");

    assertThat(
            Cli.run("evaluate", folder, "--exact", "--json")
                .json()
                .get("exact_guarantees")
                .toString())
        .isEqualTo("[\"1/9\",\"-1/9\"]");
    assertThat(Cli.run("evaluate", folder, "--json").json().get("nash_conv").asDouble())
        .isLessThan(1e-14);
    Cli.run(solve.toArray()).refused("holds an exact solution");
  }

  @Test
  void aSuiteMayBeExact() throws IOException {
    Path suite =
        Files.writeString(folder.resolve("s.yaml"), "{games: kuhn, solvers: cfr+, exact: true}");
    Cli.run("run", suite, "--out", folder.resolve("out")).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv")).get(0))
        .containsEntry("stop_reason", "exact")
        .hasEntrySatisfying("exact_value", value -> assertThat(value).endsWith("-1/18"));
  }

  @Test
  void probabilitiesAreTakenAsTheyAreWritten() throws IOException {
    String off = "0".repeat(28) + "1";
    assertThat(
            evaluatePennies(
                    "player,infoset,action,probability\n0,hide,h,0.5"
                        + off
                        + "\n0,hide,t,0.4"
                        + "9".repeat(29)
                        + "\n")
                .json()
                .get("exact_guarantees")
                .toString())
        .isEqualTo("[\"-1/5" + "0".repeat(29) + "\",null]");
  }

  @Test
  void aGuardedFractionMayFollowASpace() throws IOException {
    assertThat(
            evaluatePennies(
                    "player,infoset,action,probability,fraction\n0, hide, h, 0.5, '1/2\n0, hide, t, 0.5, '1/2\n")
                .json()
                .get("exact_guarantees")
                .get(0)
                .asText())
        .isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({"501/1001, add up to exactly 1", "half, written like 2/3", "1/3, disagree"})
  void badFractionsAreRefused(String fraction, String cause) throws IOException {
    evaluatePennies(
            "player,infoset,action,probability,fraction\n0,hide,h,0.5,1/2\n0,hide,t,0.5,"
                + fraction
                + "\n")
        .refused(cause);
  }

  @Test
  void whatCannotBeProvedIsRefusedWithTheReason() throws IOException {
    Cli.run("solve", "holdem(board=Td9d6h)", "--exact")
        .refused("too large for a proof", "pairs of hands");
    Cli.run("solve", "holdem(oop=JJ,ip=QQ)", "--exact", "--form=ranges")
        .refused("a proof needs every history");
    Path lock =
        Files.writeString(
            folder.resolve("lock.csv"), "player,infoset,action,probability\n0,card 1,bet,1\n");
    Cli.run("solve", "kuhn", "--exact", "--lock", lock).refused("cannot have locks");
  }
}
