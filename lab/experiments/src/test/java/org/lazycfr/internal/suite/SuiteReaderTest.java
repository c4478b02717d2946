package org.lazycfr.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.results.Task;
import org.lazycfr.internal.run.Limits;
import org.lazycfr.internal.yaml.YamlFile;

class SuiteReaderTest {
  private static final String CLEAN =
      """
      name: Café
      games: [kuhn, "leduc(ranks=4,suits=2)"]
      solvers:
        - cfr+
        - solver: lazy-cfr+
          updates: alternating
          segmentation: ["adaptive(theta=0.1,kappa=1)", "adaptive(theta=0.2,kappa=1)"]
        - solver: mccfr
      seeds: [1, 2, 3]
      stop: {target: 0.001, rounds: 1000000, max_nodes: 1000000000, max_time: 120}
      """;

  @TempDir Path folder;

  private Suite read(byte[] content) throws IOException {
    return SuiteReader.read(
        Files.write(folder.resolve("s.yaml"), content), Catalog.onClassPath(), 1);
  }

  private Suite read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private void assertSameAsClean(Suite suite) throws IOException {
    assertThat(suite.name()).isEqualTo("Café");
    assertThat(suite.tasks().stream().map(task -> task.spec().settings()).toList())
        .isEqualTo(read(CLEAN).tasks().stream().map(task -> task.spec().settings()).toList());
  }

  @Test
  void expandsGamesSolversSweepsAndSeeds() throws IOException {
    assertThat(read(CLEAN).tasks())
        .hasSize(12)
        .extracting(Task::title)
        .startsWith(
            "kuhn, cfr+",
            "kuhn, lazy-cfr+ alternating adaptive(theta=0.1,kappa=1)",
            "kuhn, lazy-cfr+ alternating adaptive(theta=0.2,kappa=1)",
            "kuhn, mccfr, seed 1",
            "kuhn, mccfr, seed 2",
            "kuhn, mccfr, seed 3",
            "leduc(ranks=4,suits=2), cfr+");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void aFileSavedOnWindowsReadsTheSame(Charset charset, boolean byteOrderMark) throws IOException {
    assertSameAsClean(
        read(((byteOrderMark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n")).getBytes(charset)));
  }

  @Test
  void otherSpellingsMeanTheSame() throws IOException {
    assertSameAsClean(read(CLEAN.replace("\"", "")));
    assertSameAsClean(
        read(
            """
        Name:\tCafé
        x-lazy: &lazy {Solver: LAZY-CFR+, updates: Alternating}
        GAMES: [Kuhn, {name: leduc, Ranks: 4}]
        solvers:
          - {name: cfr+, pruning: yes}
          - <<: *lazy
            segmentation: {name: adaptive, theta: [1e-1, .2], kappa: 1}
          - {solver: mccfr(sampling=external,exploration=0.6)}
        seeds: [1, 2, 3]
        stop: {target: 1e-3, rounds: 1_000_000, max-nodes: 1e9, Max_Time: 2m}
        """));
  }

  @Test
  void entriesCarryLabelsAndLimitsOfTheirOwn() throws IOException {
    List<Task> tasks =
        read("""
        games: {game: kuhn, label: Tiny, stop: {rounds: 5, max_nodes: 9}}
        solvers: {solver: dcfr, label: D, averaging: [2, 3], stop: {rounds: 6}}
        stop: {target: 0.5, max_nodes: 1}
        """)
            .tasks();
    assertThat(tasks)
        .extracting(Task::title)
        .containsExactly("Tiny, D averaging=2", "Tiny, D averaging=3");
    assertThat(tasks.get(0).spec().limits()).isEqualTo(new Limits(6L, 0.5, 9L, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      games: kuhn~solvers: cfr~seed: 1                         | line 3: unknown key 'seed'. Did you mean 'seeds'?
      games: kuhn~solvers:~- solver: cfr~  minimiser: rm       | line 4: unknown key 'minimiser'. Did you mean 'minimizer'?
      games: kuhn~solvers:~- slover: cfr                       | line 3: unknown key 'slover'. Did you mean 'solver'?
      games: kuhn~solvers: cfr~stop:~  max_node: 5             | line 4: unknown key 'max_node'. Did you mean 'max_nodes'?
      games:~- kuhn~- ledoc~solvers: cfr                       | line 3, key 'games': unknown game 'ledoc'. Did you mean 'leduc'?
      games: kuhn~solvers: cfr~Games: leduc                    | line 3, key 'Games': duplicate key: it is already set on line 1
      games: kuhn~solvers:~- solver: cfr~  segmentation: always | line 4, key 'segmentation': cfr takes no segmentation policy
      games: kuhn~solvers:~>- cfr                              | line 3: the line is indented with a tab
      games: kuhn~solvers: cfr~stop:~  target: 0,001           | decimal comma
      games: kuhn~solvers: cfr~stop: {target: 0,001}           | decimal comma
      games: kuhn~solvers: cfr~stop: {rounds: 1,000,000}       | thousands separators
      games: kuhn~solvers: [{solver: lazy-cfr, segmentation: [threshold(reach=0,5)]}] | decimal comma
      games: kuhn~solvers: [cfr, cfr(pruning=true)]            | repeats 'cfr' from line 2
      games: kuhn~solvers: mccfr~seeds: [1, 1]                 | listed twice
      games: kuhn~solvers: cfr~baseline: cfr+                  | Did you mean 'cfr'?
      games: kuhn~solvers: []                                  | line 2, key 'solvers': the list is empty
      games: kuhn~solvers:                                     | a value is missing
      games: kuhn                                              | needs the key 'solvers'
      games: [kuhn~solvers: cfr                                | not valid YAML
      games: kuhn~solvers: {solver: dcfr(x=[1,2])}             | may need quotes
      games: gone.efg~solvers: cfr                             | relative to the suite
      games: &loop [*loop]~solvers: cfr                        | aliases expand past the limit
      "# nothing"                                              | is empty
      """)
  void anErrorNamesTheFileTheLineAndTheKey(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('~', '\n').replace('>', '\t')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("s.yaml", message);
  }

  @Test
  void entriesMayDifferInTheirLimitsAlone() throws IOException {
    assertThat(
            read("{games: kuhn, solvers: [{solver: cfr, label: short, stop: {rounds: 9}}, cfr]}")
                .tasks())
        .hasSize(2);
  }

  @Test
  void refusesInputPastALimit() {
    assertThatThrownBy(() -> read("#".repeat(YamlFile.MAX_BYTES + 1)))
        .hasMessageContaining("limit of 1 MB");
    StringBuilder bomb = new StringBuilder("x-0: &a0 [1, 1]\n");
    IntStream.range(1, 25)
        .forEach(i -> bomb.append("x-%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1)));
    assertThatThrownBy(() -> read(bomb.toString())).hasMessageContaining("aliases expand");
    List<Integer> many = IntStream.range(0, 200).boxed().toList();
    assertThatThrownBy(
            () ->
                read(
                    "{games: kuhn, solvers: {solver: lazy-dcfr, segmentation: {name: adaptive, theta: %s, kappa: %s}}}"
                        .formatted(many, many)))
        .hasMessageContaining("limit of 10000 runs");
    assertThatThrownBy(
            () ->
                read(
                    "{games: {name: kuhn, cards: %s}, solvers: mccfr, seeds: %s}"
                        .formatted(many.subList(2, 200), many)))
        .hasMessageContaining("limit of 10000 runs");
  }

  @Test
  void theShippedSuitesAreValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../suites"))) {
      assertThat(files.map(file -> SuiteReader.read(file, Catalog.onClassPath(), 1)))
          .isNotEmpty()
          .allMatch(suite -> suite.tasks().size() > 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"~  - SPEC", "[SPEC]", "~  - game: SPEC", "[{game: SPEC}]", "SPEC"})
  void aSpecWithAColonIsToBeQuoted(String games) {
    for (String arguments : List.of("bets=\"33% river: 75%\"", "pot=10,bets=\"33% river: 75%\"")) {
      String text =
          "solvers: dcfr\ngames: "
              + games.replace('~', '\n').replace("SPEC", "holdem(" + arguments + ")");
      assertThatThrownBy(() -> read(text))
          .hasMessageContaining("Put the whole spec in single quotes");
    }
  }

  @Test
  void aTextMayBeEmpty() throws IOException {
    assertThat(
            read("solvers: dcfr\ngames: [{name: holdem, bets: \"\"}]")
                .tasks()
                .get(0)
                .spec()
                .game()
                .values())
        .containsEntry("bets", "");
  }

  @Test
  void aListOfFilesIsSweptAndEachMustBeThere() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "1");
    Path suite =
        Files.writeString(
            folder.resolve("s.yaml"),
            "games: kuhn\nsolvers:\n  - {solver: cfr, averaging: 'filed(weights=[a.txt,b.txt])'}");
    Catalog catalog = Catalog.onClassPath().with(new Filed());
    assertThatThrownBy(() -> SuiteReader.read(suite, catalog, 1))
        .hasMessageContainingAll("line 3", "there is no file", "b.txt");
    Files.writeString(folder.resolve("b.txt"), "2");
    assertThat(SuiteReader.read(suite, catalog, 1).tasks()).hasSize(2);
  }

  private static final class Filed implements Averaging {
    @Override
    public String name() {
      return "filed";
    }

    @Override
    public String description() {
      return "Weights from a file";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Parameter.file("weights", "one for each round"));
    }

    @Override
    public Rule create(Arguments arguments) {
      return round -> 1;
    }
  }
}
