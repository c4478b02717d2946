package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags of {@code run}. */
class RunCommandTest {
  @TempDir Path folder;

  private Cli run(String suite, String out, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("suite.yaml"), suite);
    return Cli.run(
        Stream.concat(Stream.of("run", file, "--out", folder.resolve(out)), Stream.of(more))
            .toArray());
  }

  @Test
  void aListInsideASpecIsASweepInASuiteAndPointsThereElsewhere() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
        games:
          - kuhn(cards=[3, 4])
          - holdem(board=[Td,9d,6h,2s,3s])
        solvers:
          - solver: lazy-dcfr
            segmentation: adaptive(theta=[0.1,1],kappa=2)
        """);
    Cli listed = Cli.run("run", suite, "--dry-run").succeeded();
    assertThat(listed.err()).contains("6 runs");
    assertThat(listed.out())
        .contains("kuhn(cards=4)", "adaptive(theta=0.1,kappa=2)", "adaptive(theta=1,kappa=2)");
    Cli.run("solve", "kuhn", "--segmentation", "adaptive(theta=[0.1,1])")
        .refused("put this spec in a suite");
  }

  @Test
  void runsOnOtherGamesThanItsOwn() throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("games")).resolve("m.nfg"),
            "NFG 1 R \"\" { \"A\" \"B\" } { 2 1 } 1 -1 3 -3");
    String relative = Path.of("").toAbsolutePath().relativize(file).toString();
    String suite =
        "{games: [{game: gone.efg, stop: {rounds: 1}}], solvers: cfr+, stop: {rounds: 7}}";
    run(suite, "out", "--game", "kuhn(cards=4)", "--game", relative).succeeded();
    assertThat(Cli.rows(folder.resolve("out/summary.csv")))
        .extracting(row -> row.get("game") + " " + row.get("rounds"))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("kuhn(cards=4) 7"),
            second -> assertThat(second).endsWith(relative + " 7"));
    assertThat(run("solvers: cfr+", "out", "--game", "kuhn", "--dry-run").succeeded().err())
        .contains("suite on kuhn: 1 run");
    run(suite, "out", "--game", "kuhn", "--game", "kuhn(cards=3)").refused("repeats 'kuhn'");
    run(suite, "out", "--game", "khun").refused("khun");
  }

  @Test
  void aDryRunListsTheRunsAndWritesNothing() throws IOException {
    assertThat(
            run("{games: kuhn, solvers: [cfr, mccfr], seeds: [4, 5]}", "out", "--dry-run")
                .succeeded()
                .out()
                .lines())
        .hasSize(4);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aDryRunListsTheSpansAndWritesNothing() throws IOException {
    String suite =
        "{tune: {games: kuhn, trials: 15}, games: leduc, solvers: {solver: lazy-dcfr, label: Mine,"
            + " segmentation: 'adaptive(theta=0.1..10,kappa=0..8)'}}";
    assertThat(run(suite, "out", "--dry-run").succeeded().err())
        .contains("15 trials each", "Mine: segmentation.theta=0.1..10, segmentation.kappa=0..8");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
