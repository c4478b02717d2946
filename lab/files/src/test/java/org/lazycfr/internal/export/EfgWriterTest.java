package org.lazycfr.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.InfosetLabels;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.strategy.StrategyReader;
import org.lazycfr.internal.strategy.StrategyWriter;

class EfgWriterTest {
  private static final List<String> PIECES =
      List.of(
          "a|a| | |\"|\\|\\|#|#1|#2|♠|é|😀|\n|\r|\t|\u00A0|<U+|<U+0041>|>|'|,|=|$1|{|%|1"
              .split("\\|"));
  private static final Pattern STRING = Pattern.compile("\"((?:\\\\\"|[^\"\\\\])*+)\"");

  @TempDir Path folder;

  private record Fixed(State start) implements Game {
    @Override
    public String name() {
      return "fixed";
    }

    @Override
    public String description() {
      return "A given tree";
    }

    @Override
    public State root(Arguments arguments) {
      return start;
    }
  }

  private record Move(String label, double probability, State next) {
    @Override
    public String toString() {
      return label;
    }
  }

  @Test
  void anAwkwardGameAndItsStrategyFitAnExportThatKeepsGambitsRules() throws IOException {
    Path file = folder.resolve("game.efg");
    int moved = 0;
    for (long seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Game source = new Fixed(tree(random, 3, new HashSet<>()));
      FlatGame game = Engine.compileHistories(Catalog.empty().with(source).game("fixed"));
      EfgWriter.write(game, text(random), file);
      FlatGame copy = Engine.compileHistories(Catalog.onClassPath().game(file.toString()));

      assertThat(copy.fingerprint()).as("game " + seed).isEqualTo(game.fingerprint());
      assertThat(labels(copy)).as("game " + seed).isEqualTo(labels(game));
      StrategyWriter.write(folder, game.profiles().uniform());
      assertThat(
              StrategyReader.read(copy.profiles().newRows(), folder.resolve("strategy.csv"))
                  .coverage())
          .allMatch(seat -> seat.missing() == 0);
      Files.readAllLines(file).forEach(EfgWriterTest::checkGambitsRules);
      moved += Files.readString(file).contains("where outcome") ? 1 : 0;
    }
    assertThat(moved).isBetween(20, 180);
  }

  private static void checkGambitsRules(String line) {
    assertThat(line).matches("[ -~]*");
    STRING
        .matcher(line)
        .results()
        .forEach(label -> assertThat(label.group(1)).matches("|[^ ]+( [^ ]+)*"));
    String unquoted = STRING.matcher(line).replaceAll("");
    assertThat(unquoted).doesNotContain("\"", "\\");
    if (line.startsWith("c ")) {
      BigDecimal total = BigDecimal.ZERO;
      BigDecimal common = BigDecimal.ONE;
      for (String number : unquoted.replaceAll(".*\\{ +| +}.*", "").split(" +")) {
        String[] parts = (number + "/1").split("/");
        BigDecimal denominator = new BigDecimal(parts[1]);
        total = total.multiply(denominator).add(common.multiply(new BigDecimal(parts[0])));
        common = common.multiply(denominator);
      }
      assertThat(total).as(line).isEqualByComparingTo(common);
    }
  }

  private static State tree(SplittableRandom random, int depth, Set<String> keys) {
    if (depth == 0) {
      return State.terminal(random.nextGaussian());
    }
    List<Move> moves =
        Arrays.stream(probabilities(random))
            .mapToObj(share -> new Move(text(random), share, tree(random, depth - 1, keys)))
            .toList();
    if (random.nextInt(3) == 0) {
      return State.chance(moves, Move::probability, Move::next);
    }
    String key = Stream.generate(() -> text(random)).filter(keys::add).findFirst().orElseThrow();
    return State.decision(random.nextInt(2), key, moves, Move::next);
  }

  /** Simple fractions, arbitrary doubles, or ones whose total is as far off as a game's may be. */
  private static double[] probabilities(SplittableRandom random) {
    int kind = random.nextInt(3);
    double[] weights =
        IntStream.range(0, random.nextInt(1, 4))
            .mapToDouble(
                move -> kind == 0 ? random.nextInt(1, 9) : Math.pow(random.nextDouble(), 9))
            .toArray();
    double total =
        Arrays.stream(weights).sum() * (kind == 2 ? 1 + random.nextDouble(-9e-10, 9e-10) : 1);
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  private static String text(SplittableRandom random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static List<LabelledInfoset> labels(FlatGame game) {
    List<LabelledInfoset> labels = new ArrayList<>();
    InfosetLabels.forEach(game, 0, labels::add);
    InfosetLabels.forEach(game, 1, labels::add);
    return labels;
  }
}
