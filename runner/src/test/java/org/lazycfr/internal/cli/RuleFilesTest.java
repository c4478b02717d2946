package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleFilesTest {
  @TempDir Path folder;

  @Test
  void theExamplesAreListedAndPassTheirChecks() {
    assertThat(Cli.run("list", "--plugins", "../examples/rules").succeeded().out())
        .contains("my-wary", "prediction", "wary.rule");
    for (String rule : List.of("wary", "waiting-regret")) {
      assertThat(Cli.run("check", "../examples/rules/" + rule + ".rule").succeeded().out())
          .contains(" 0 failing");
    }
  }

  private String runSuite(String due) throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("suite.yaml"),
            """
            games: kuhn
            solvers: [cfr+, {solver: lazy-dcfr, segmentation: 'mine(share=[0.1,0.2])'}]
            rules:
              - policy: mine
                parameters: {share: 1}
                due: %s
            """
                .formatted(due));
    return Cli.run("run", suite, "--out", folder.resolve("out")).err();
  }

  @Test
  void aSuitesOwnRuleIsSweptAndAnEditRerunsWhatUsedIt() throws IOException {
    assertThat(runSuite("waiting_mass > share")).contains("3 runs").doesNotContain("skipping");
    assertThat(runSuite("waiting_mass > share  # a comment")).contains("skipping 3 ");
    assertThat(runSuite("waiting_mass > share / 2"))
        .contains("segmentation mine has changed", "skipping 1 ");
    assertThat(runSuite("waiting_mass > shore"))
        .contains("suite.yaml, line 6, key 'due'", "'share'");
  }
}
