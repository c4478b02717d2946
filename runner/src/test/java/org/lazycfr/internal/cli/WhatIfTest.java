package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Locks, cross-play and best responses, from the command line. */
class WhatIfTest {
  private static final String HEADER = "player,infoset,action,probability\n";
  private static final String TURN = "holdem(board=Ks7s2h2d,oop=AA 87s,ip=KK QQ,bets=)";

  @TempDir Path folder;

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), HEADER + rows.replace(';', '\n'));
  }

  private static double number(String key, Object... arguments) throws IOException {
    return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray())
        .json()
        .get(key)
        .asDouble();
  }

  @Test
  void aLockedRunSaysSoAndKeepsItsLock() throws IOException {
    Path lock = file("calls.csv", "1,card 2 bet,call,1");
    Path out = folder.resolve("out");
    assertThat(Cli.run("solve", "kuhn", "--lock", lock, "--out", out).succeeded().out())
        .contains("kuhn, locked by calls.csv", "1 infoset, which no best response may change");

    Files.writeString(lock, "Probability;Player;Infoset;Action\r\n100%;1; card 2 bet ;call\r\n");
    assertThat(
            Cli.run("solve", "kuhn", "--lock", lock, "--out", out, "--resume", "--target", 1e-6)
                .succeeded()
                .err())
        .contains("resuming");
    file("calls.csv", "1,card 2 bet,fold,1");
    Cli.run("solve", "kuhn", "--lock", lock, "--out", out, "--resume").refused("other settings");
    Cli.run("solve", "kuhn", "--out", out, "--resume").refused("other settings");

    assertThat(number("value", "evaluate", out)).isCloseTo(1.0 / 18, within(1e-6));
    assertThat(number("nash_conv", "evaluate", out)).isLessThan(1e-6);
    assertThat(number("nash_conv", "evaluate", "kuhn", "--strategy", out)).isGreaterThan(0.1);
    Files.copy(lock, Cli.find(out, "lock.csv"), StandardCopyOption.REPLACE_EXISTING);
    Cli.run("evaluate", out).refused("lock.csv has changed");
  }

  @Test
  void crossPlayGivesBothSeatingsAndTheirMean() throws IOException {
    String bets = "0,card 1,bet,1;0,card 2,bet,1;0,card 3,bet,1;";
    String folds = "1,card 1 bet,fold,1;1,card 2 bet,fold,1;1,card 3 bet,fold,1;";
    Path bully = file("bully.csv", bets + folds.replace("fold", "call"));
    Path meek = file("meek.csv", "0,card 1,bet,1;0,card 2,check,1;0,card 3,check,1;" + folds);
    JsonNode both =
        Cli.run("evaluate", "kuhn", "--strategy", bully, "--strategy", meek, "--json").json();
    // Meek loses 2 with the worst card. Against uniform play its checks make -1/4 and 3/4.
    double swapped = (-2 - 0.25 + 0.75) / 3;
    assertThat(both.get("value").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(both.get("swapped_value").asDouble()).isCloseTo(swapped, within(1e-12));
    assertThat(both.get("mean_value").asDouble()).isCloseTo((1 - swapped) / 2, within(1e-12));

    Path first = file("first.csv", bets);
    Path second = file("second.csv", folds);
    assertThat(
            Cli.run("evaluate", "kuhn", "--strategy", first, "--strategy", second)
                .succeeded()
                .out())
        .contains("1 for " + first + " as player 0")
        .doesNotContain("mean");
    Cli.run("evaluate", "kuhn", "--strategy", second, "--strategy", first)
        .refused("second.csv has no row of player 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"leduc", TURN})
  void aBestResponseIsReadBackAsAStrategyAndAsALock(String game) throws IOException {
    Path out = folder.resolve("out");
    Path reply = folder.resolve("reply.csv.gz");
    Cli.run("solve", game, "--solver", "auto", "--rounds", 5, "--out", out).succeeded();
    JsonNode guarantees =
        Cli.run("evaluate", out, "--best-response", reply, "--json").json().get("guarantees");

    JsonNode match =
        Cli.run("evaluate", game, "--strategy", out, "--strategy", reply, "--json").json();
    assertThat(match.get("value").asDouble()).isCloseTo(guarantees.get(0).asDouble(), within(1e-8));
    assertThat(-match.get("swapped_value").asDouble())
        .isCloseTo(guarantees.get(1).asDouble(), within(1e-8));
    assertThat(number("value", "solve", game, "--lock", reply))
        .isCloseTo(number("value", "evaluate", game, "--strategy", reply), within(1e-9));
    Cli.run("evaluate", game, "--strategy", reply, "--best-response", reply)
        .refused("one of this command's inputs");
  }

  @Test
  void aBestResponseToOneSeatLeavesLocksAlone() throws IOException {
    Path reply = folder.resolve("reply.csv");
    Cli.run(
            "evaluate",
            "kuhn",
            "--strategy",
            file("bets.csv", "0,card 1,bet,1"),
            "--lock",
            file("lock.csv", "1,card 3 bet,fold,1"),
            "--best-response",
            reply)
        .succeeded();
    assertThat(reply)
        .content()
        .contains("1,card 3 bet,fold,1.0", "1,card 2 bet,call,1.0")
        .doesNotContain("\n0,");
  }
}
