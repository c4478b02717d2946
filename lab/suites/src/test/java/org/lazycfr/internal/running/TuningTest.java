package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lazycfr.internal.running.TestCommands.refused;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuningTest {
  private static final String SUITE =
      """
      tune: {games: [kuhn, kuhn(cards=5)], trials: 15}
      games: [kuhn, leduc]
      solvers:
        - dcfr
        - {solver: dcfr, minimizer: 'discounted(alpha=1..4)', label: DCFR}
        - {solver: lazy-dcfr, segmentation: 'adaptive(theta=0.1..10,kappa=0..8)', label: Mine}
      stop: {target: 0.01}
      strategies: false
      """;

  @TempDir Path folder;
  private final TestCommands commands = new TestCommands();

  private String run(String suite, String out) throws IOException {
    return commands.run(write(suite), folder.resolve(out));
  }

  private Path write(String suite) throws IOException {
    return Files.writeString(folder.resolve("s.yaml"), suite);
  }

  private List<Map<String, String>> trials(String out, String label) throws IOException {
    return TestCommands.rows(folder.resolve(out + "/trials.csv")).stream()
        .filter(row -> row.get("label").equals(label))
        .toList();
  }

  private static double score(Map<String, String> trial) {
    return Double.parseDouble(trial.get("score"));
  }

  @Test
  void theSuiteRunsWithTheBestOfEquallyManyTrials() throws IOException {
    assertThat(run(SUITE, "out")).contains("warning: kuhn is among the tuning games");
    List<Map<String, String>> mine = trials("out", "Mine");
    assertThat(mine).hasSize(15).hasSameSizeAs(trials("out", "DCFR"));
    assertThat(mine.get(0))
        .containsEntry("segmentation.theta", "0.1")
        .containsEntry("segmentation.kappa", "2");
    Map<String, String> best = Collections.min(mine, Comparator.comparingDouble(TuningTest::score));
    assertThat(score(best)).isLessThan(score(mine.get(0)));
    String chosen =
        "adaptive(theta=%s,kappa=%s)"
            .formatted(best.get("segmentation.theta"), best.get("segmentation.kappa"));
    List<Map<String, String>> summary = TestCommands.rows(folder.resolve("out/summary.csv"));
    assertThat(summary.get(5).get("settings")).contains("leduc", chosen);
    assertThat(summary)
        .extracting(row -> row.get("tuned_on"))
        .containsExactly("true", "true", "true", "false", "false", "false");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("\"segmentation.kappa\":\"" + best.get("segmentation.kappa"));
    assertThat(folder.resolve("out/tables/levels.tex")).content().contains("kuhn$^\\dagger$");

    run(
        "{games: [kuhn, kuhn(cards=5)], solvers: {solver: lazy-dcfr, segmentation: '"
            + chosen
            + "'}, stop: {target: 0.01}}",
        "alone");
    double product =
        TestCommands.rows(folder.resolve("alone/levels.csv")).stream()
            .filter(row -> row.get("level").equals("0.01"))
            .mapToDouble(row -> Double.parseDouble(row.get("nodes_touched")))
            .reduce(1, (one, other) -> one * other);
    assertThat(score(best)).isCloseTo(Math.sqrt(product), withinPercentage(1e-7));
  }

  @Test
  void neitherJobsNorAKillChangeTheTrials() throws IOException {
    run(SUITE, "one");
    List<Map<String, String>> whole = TestCommands.rows(folder.resolve("one/trials.csv"));
    commands.jobs = 2;
    run(SUITE, "two");
    assertThat(TestCommands.rows(folder.resolve("two/trials.csv"))).isEqualTo(whole);

    List<Path> runs = MoreFiles.listFiles(folder.resolve("one/tuning/runs"));
    Path kept = runs.get(1).resolve("run.json");
    String record = Files.readString(kept);
    for (int i = 0; i < runs.size(); i += 2) {
      MoreFiles.deleteRecursively(runs.get(i));
    }
    assertThat(run(SUITE, "one")).contains("skipping 6");
    assertThat(TestCommands.rows(folder.resolve("one/trials.csv"))).isEqualTo(whole);
    assertThat(kept).content().isEqualTo(record);
  }

  @Test
  void aTrialThatFailsOrLagsDoesNotStopTheSearch() throws IOException {
    Files.writeString(
        folder.resolve("Moody.java"),
        """
            import java.util.List;
            import org.lazycfr.api.*;

            public class Moody implements SegmentationPolicy {
              static final Parameter<Integer> MOOD = Parameter.integer("mood", 1, 9, "").withDefault(5);
              public String name() { return "moody"; }
              public String description() { return "Fails at 5, and starves above it"; }
              public List<Parameter<?>> parameters() { return List.of(MOOD); }
              public Rule create(Arguments arguments) {
                int mood = arguments.get(MOOD);
                return infoset -> 1 / (5 - mood) >= 0 && mood < 5;
              }
            }
            """);
    String suite =
        "{plugins: Moody.java, tune: {games: kuhn, trials: 40, stop: {max_nodes: 1e6}}, games: kuhn(cards=4), solvers: {solver: lazy-dcfr, label: a,"
            + " segmentation: 'guarded(policy=moody(mood=1..9),g=1e9)'}}";
    assertThat(run(suite, "out")).contains("of 'a' failed", "by zero");
    List<Map<String, String>> trials = trials("out", "a");
    assertThat(trials)
        .hasSize(40)
        .extracting(row -> row.get("status"))
        .startsWith("failed")
        .contains("cut", "reached");
    assertThat(score(trials.get(0))).isInfinite();
    assertThat(TestCommands.rows(folder.resolve("out/summary.csv")).get(0).get("settings"))
        .containsPattern("mood=[1-4]\\)");
  }

  @Test
  void aScoreThatNoTrialMeasuredIsMarkedAsAnEstimate() throws IOException {
    String suite =
        "{tune: {games: kuhn, trials: 2, stop: {max_nodes: 100}}, games: kuhn(cards=4), solvers: {solver: dcfr, label: D, averaging: 1..6}}";
    Path table = folder.resolve("out/tables/tuning.tex");
    run(suite, "out");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("\"estimated_scores\":[\"D\"]");
    assertThat(table).content().containsPattern("D & averaging & [\\d.]+ & \\S+ \\(estimate\\)");
    run(suite.replace("max_nodes: 100", "max_nodes: 1e6"), "out");
    assertThat(folder.resolve("out/report.html")).content().contains("\"estimated_scores\":[]");
    assertThat(table).content().contains("D & averaging").doesNotContain("estimate");
    run("{games: kuhn, solvers: dcfr}", "out");
    assertThat(table).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tune: {games: [kuhn, kuhn(cards=5)], trials: 15} | | add the key 'tune'",
        "1..4 | 4..1 | from a lower number to a higher one",
        "kappa=0..8 | kappa=-1..8 | kappa must be a number of at least 0",
        "1..4 | 1..4000 | alpha must be a number from",
        "games: [kuhn, kuhn(cards=5)], | | 'tune' needs the key 'games'",
        "trials: 15 | by: second | seconds",
        "target: 0.01 | rounds: 9 | needs a target"
      })
  void mistakesAreNamed(String part, String replacement, String message) throws IOException {
    refused(
        () -> run(SUITE.replace(part, Objects.requireNonNullElse(replacement, "")), "out"),
        "s.yaml, line",
        message);
  }
}
