package org.lazycfr.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BatchUpdater;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;
import org.lazycfr.api.Updater;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Kind;

class FormulaLanguageTest {
  private static final int INFOSETS = 5;
  private static final int ACTIONS = 3;

  @TempDir Path folder;

  private RuleDefinition read(String yaml) throws IOException {
    return RuleDefinition.read(Files.writeString(folder.resolve("mine.rule"), yaml));
  }

  private RegretMinimizer.Rule minimizer(String yaml) throws IOException {
    RegretMinimizer plugin = (RegretMinimizer) read("minimizer: mine\n" + yaml).toPlugin();
    return plugin.create(Catalog.empty().with(plugin).resolve(Kind.MINIMIZER, "mine"));
  }

  /** The regrets after so many updates, each with the rewards 1, 2 and 6 of a uniform strategy. */
  private double[] regretsAfter(int updates, String yaml) throws IOException {
    RegretMinimizer.Rule rule = minimizer(yaml + "\nplay: 1");
    double[] record = new double[Updater.recordLength(rule.storage(), ACTIONS)];
    Arrays.fill(record, 0, ACTIONS, 1.0 / ACTIONS);
    for (int update = 0; update < updates; update++) {
      Updater updater = new Updater(1, ACTIONS, rule.storage(), record, new double[] {1, 2, 6});
      updater.setClock(7, update);
      updater.begin(0, ACTIONS, 0, 0);
      rule.update(updater);
      updater.finish();
    }
    return Arrays.copyOfRange(record, ACTIONS, 2 * ACTIONS);
  }

  /** The values are Python's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 * 3 - 8 / 4 / 2; 6",
        "-2**2; -4",
        "2**3**2; 512",
        "2**-1; 0.5",
        "-7 % 3; 2",
        "7 % -3; -2",
        "1 < 2 < 2; 0",
        "3 > 2 >= 2 != 1; 1",
        "not 1 == 2; 1",
        "0 or 5; 5",
        "3 or 5; 3",
        "2 and 3; 3",
        "1 or 0 and 0; 1",
        "1 if 0 else 2 if False else 3; 3",
        "1 if True else 0 / 0; 1",
        "min(3, 1, 2) + max(-1, -2); 0",
        "floor(-1.5) + abs(-3) * sqrt(4); 4",
        "log(exp(2)); 2",
        "1_000 + .5 + 1e-1; 1000.6",
        "round + actions + player; 11",
        "sum(reward); 9",
        "min(advantage) * max(reward); -12",
        "norm(advantage)**2; 14",
        "sum(reward / sum(reward)); 1",
        "sum(reward > 1); 2"
      })
  void aFormulaMeansWhatItDoesInPython(String formula, double value) throws IOException {
    assertThat(regretsAfter(1, "regret: " + formula))
        .containsOnly(new double[] {value}, within(1e-12));
  }

  @Test
  void rememberedNamesAreSetTogetherAfterTheUpdate() throws IOException {
    String fibonacci = "regret: a\nremember: {a: b, b: a + b + (updates == 0) * reward}";
    assertThat(regretsAfter(7, fibonacci)).containsExactly(5, 10, 30);
  }

  @Test
  void aStepReadsTheOldRegretAndARememberedNameTheNew() throws IOException {
    String rule =
        "let: {old: regret}\nregret: 10 * regret + 1 + rise\nremember: {rise: regret - old}";
    assertThat(regretsAfter(3, rule)).containsOnly(132);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "waiting_mas > 1; 0; did you mean 'waiting_mass'",
        "1 < sqr(2); 4; did you mean 'sqrt'",
        "1 + mass; 4; unknown name 'mass'",
        "sum(regret) > 2 * probability; 18; has a number for each action",
        "round ^ 2; 6; write ** in place of ^",
        "(1 + 2; 6; ')' is needed at the end",
        "1 if depth; 10; 'else' is needed",
        "2 depth; 2; an operator is needed",
        "sqrt(1, 2); 6; ')' is needed in place of ','",
        "depth.real; 5; an operator is needed",
        "1 +; 3; a number or a name is needed"
      })
  void aMistakeIsShownWhereItStands(String formula, int column, String problem) {
    assertThatThrownBy(() -> read("policy: mine\n\ndue: " + formula))
        .hasMessageContainingAll("mine.rule, line 3, key 'due'")
        .hasMessageEndingWith("\n  " + formula + "\n  " + " ".repeat(column) + "^")
        .message()
        .containsIgnoringCase(problem);
  }

  @Test
  void aRuleThatIsMalformedOrTooLargeIsRefused() {
    Map.of(
            "due: 1",
            "needs one key 'policy' or 'minimizer'",
            "policy: mine",
            "needs a formula for 'due'",
            "policy: mine\ndue: 1\nplay: 1",
            "unknown key 'play'",
            "policy: ../mine\ndue: 1",
            "only lower-case letters",
            "policy: mine\ndue: 1\nlet: {round: 2}",
            "has a meaning already",
            "policy: mine\ndue: 1\nparameters: {k: many}",
            "k must be a number",
            "policy: mine\nremember: {a: b, b: regret}\ndue: a",
            "'a' has a number for each action",
            "policy: mine\ndue: " + "(".repeat(40) + "1" + ")".repeat(40),
            "at most 30 deep",
            "policy: mine\ndue: 1" + " + 1".repeat(300),
            "at most 1000 characters",
            "policy: mine\ndue: d\nlet: {a: 1+1+1+1, b: a+a+a+a, c: b+b+b+b, d: c+c+c+c}",
            "at most 400")
        .forEach(
            (yaml, problem) -> assertThatThrownBy(() -> read(yaml)).hasMessageContaining(problem));
    assertThatThrownBy(() -> read("policy: mine\ndescription:\ndue: 1"))
        .hasMessageContaining("line 2, key 'description'");
  }

  @Test
  void aBatchGetsTheBitsThatItsInfosetsWouldAlone() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> names =
        List.of(
            "regret",
            "advantage",
            "probability",
            "updates",
            "round",
            "actions",
            "k",
            "0.3",
            "own",
            "total");
    List<String> withStep = Stream.concat(names.stream(), Stream.of("step", "step")).toList();
    for (int trial = 0; trial < 60; trial++) {
      String yaml =
          "parameters: {k: 0.7}\nlet: {step: '%s'}\nregret: %s\nplay: abs(%s)\nremember: {own: 'advantage + %s', total: 'sum(%s)'}"
              .formatted(
                  formula(random, names, 3),
                  formula(random, withStep, 3),
                  formula(random, withStep, 3),
                  formula(random, withStep, 2),
                  formula(random, withStep, 2));
      RegretMinimizer.Rule rule = minimizer(yaml);
      RegretMinimizer.Rule oneByOne =
          new RegretMinimizer.Rule() {
            @Override
            public void update(Update infoset) {
              rule.update(infoset);
            }

            @Override
            public Storage storage() {
              return rule.storage();
            }
          };
      assertThat(rule).isInstanceOf(RegretMinimizer.BatchRule.class);
      assertThat(recordsAfterBatches(rule, trial))
          .as(yaml)
          .isDeepEqualTo(recordsAfterBatches(oneByOne, trial));
    }
  }

  private static String formula(SplittableRandom random, List<String> names, int depth) {
    List<String> shapes =
        List.of(
            "(%s + %s)",
            "(%s - %s)",
            "(%s * %s)",
            "max(%s, %s)",
            "(%s if %s > 0 else k)",
            "sum(%s)",
            "min(%s)",
            "abs(%s)**k");
    return depth == 0
        ? names.get(random.nextInt(names.size()))
        : shapes
            .get(random.nextInt(shapes.size()))
            .formatted(
                formula(random, names, depth - 1), formula(random, names, random.nextInt(depth)));
  }

  private static double[][] recordsAfterBatches(RegretMinimizer.Rule rule, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] records = new double[Updater.recordLength(rule.storage(), ACTIONS)][INFOSETS];
    IntStream.range(0, ACTIONS).forEach(action -> Arrays.fill(records[action], 1.0 / ACTIONS));
    for (int round = 1; round <= 3; round++) {
      BatchUpdater updater = new BatchUpdater(rule, new OutOfStep(round), INFOSETS, ACTIONS);
      updater.begin(
          INFOSETS,
          ACTIONS,
          records,
          Stream.generate(() -> random.doubles(INFOSETS).toArray())
              .limit(ACTIONS)
              .toArray(double[][]::new));
      updater.finish();
    }
    return records;
  }

  private record OutOfStep(long round) implements BatchUpdater.Members {
    @Override
    public int player() {
      return 0;
    }

    @Override
    public int infoset(int member) {
      return member;
    }

    @Override
    public long updates(int member) {
      return round + member;
    }

    @Override
    public boolean inStep() {
      return false;
    }
  }
}
