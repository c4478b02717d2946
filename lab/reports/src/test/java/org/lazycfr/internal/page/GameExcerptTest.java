package org.lazycfr.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.random.RandomRangeGame;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;
import org.lazycfr.internal.text.Json;

class GameExcerptTest {
  @TempDir Path folder;

  /** Leduc's details are none: it has no unit, no pot and no boards. */
  private static ShownPosition start(NumberedGame game, StrategyProfile profile) {
    GameDetails none = new GameDetails(Catalog.onClassPath().game("leduc"));
    return ShownPosition.start(new ShownStrategy(none, game, profile, List.of()));
  }

  private static GameExcerpt.Content excerpt(NumberedGame game, long budget) {
    StrategyProfile profile =
        game.profile(
            (player, weights) ->
                game.forEachInfoset(
                    player,
                    infoset -> {
                      SplittableRandom random = new SplittableRandom(infoset.key().hashCode());
                      for (int action = 0; action < infoset.actions().size(); action++) {
                        weights[game.sequence(player, infoset.infoset(), action)] =
                            random.nextInt(4);
                      }
                    }));
    MostReachedExcerpt excerpt = new MostReachedExcerpt(profile, start(game, profile), budget, 0);
    profile.appraise(0, Continuation.PROFILE, StrategyProfile.ALL_STREETS, excerpt::offer);
    profile.appraise(1, Continuation.PROFILE, StrategyProfile.ALL_STREETS, excerpt::offer);
    return excerpt.finish();
  }

  private static List<String> keys(GameExcerpt.Content content) {
    return content.groups().stream()
        .flatMap(
            group -> group.names().stream().map(name -> group.player() + name + group.suffix()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"ranges", "histories"})
  void aSmallGameIsKeptWhole(String form) {
    for (int seed = 0; seed < 6; seed++) {
      NumberedGame game =
          (NumberedGame)
              Forms.named(form)
                  .compile(NamedGame.of(new RandomRangeGame(seed)), Locks.NONE, nodes -> {});
      GameExcerpt.Content content = excerpt(game, 8_000_000);
      assertThat(content.leftOutReach()).isNegative();
      assertThat(keys(content)).doesNotHaveDuplicates().hasSize((int) game.infosetCount());
    }
  }

  @ParameterizedTest
  @CsvSource({"leduc-6", "holdem(board=Td9d6hQc)"})
  void aLargeGameKeepsWhatIsMostReached(String name) {
    NumberedGame game = (NumberedGame) Engine.compile(Catalog.onClassPath().game(name));
    GameExcerpt.Content content = excerpt(game, 200_000);
    assertThat(Json.compact(content).length()).isBetween(100_000, 400_000);
    assertThat(keys(content)).doesNotHaveDuplicates().hasSizeLessThan((int) game.infosetCount());
    assertThat(content.leftOutReach()).isPositive();
    // The page's numbers have four digits.
    double slack = 2e-3 * content.leftOutReach();
    for (GameExcerpt.Place place : content.places()) {
      if (place.actor() != HistoryTree.TERMINAL) {
        assertThat(place.reach()).isGreaterThan(content.leftOutReach() - slack);
      }
      for (int move = 0; move < place.next().size(); move++) {
        if (place.next().getInt(move) < 0) {
          assertThat(place.reach() * place.probabilities().getDouble(move))
              .isLessThan(content.leftOutReach() + slack);
        }
      }
    }
  }

  @Test
  void aHandCountsWithTheWeightThatItWasGiven() {
    NumberedGame game =
        (NumberedGame) Engine.compile(Catalog.onClassPath().game("holdem(oop=AA:0.5)"));
    assertThat(
            game.profiles().uniform().start().infosets().stream()
                .mapToDouble(Position.Held::weight)
                .sum())
        .isEqualTo(3);
  }

  /** Against kings, the aces lose to two cards in 44, and the sevens win with two. */
  @ParameterizedTest
  @CsvSource({"ranges", "compact"})
  void equityIsTheShareOfRunoutsThatAreWon(String form) {
    NumberedGame game =
        (NumberedGame)
            Engine.compile(
                Catalog.onClassPath().game("holdem(board=Qc8d3h2s,oop=AA 77,ip=KK)"),
                Locks.NONE,
                Forms.named(form),
                nodes -> {});
    Position root = game.profiles().uniform().start();
    assertThat(root.infosets())
        .hasSize(12)
        .allSatisfy(
            held ->
                assertThat(held.equity())
                    .isCloseTo(
                        held.appraised().infoset().key().startsWith("A") ? 42.0 / 44 : 2.0 / 44,
                        within(1e-12)));
    assertThat(root.waiting())
        .hasSize(6)
        .allSatisfy(hand -> assertThat(hand.equity()).isCloseTo(0.5, within(1e-12)));
  }

  @Test
  void aLineBringsTheOtherHistoriesOfItsInfoset() {
    NumberedGame game = (NumberedGame) Engine.compile(Catalog.onClassPath().game("leduc"));
    GameExcerpt.Content content =
        LineExcerpt.of(start(game, game.profiles().uniform()), new int[] {0, 1, 0, 1, 99});
    assertThat(content.groups()).hasSize(1);
    assertThat(content.places().stream().filter(place -> place.group() == 0))
        .hasSize(3)
        .satisfies(
            places ->
                assertThat(places.stream().mapToDouble(GameExcerpt.Place::reach).sum())
                    .isCloseTo(content.groups().get(0).numbers().getDouble(1), within(1e-4)));
  }

  @Test
  void ofManyFlopsAFewAreKeptWhole() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("flop.game"),
            "GAMEDEF\nlimit\nnumPlayers 2\nnumRounds 2\nblind 1 2\nraiseSize 2 2\nmaxRaises 1 1\nnumSuits 3\nnumRanks 3\nnumHoleCards 2\nnumBoardCards 0 3\nEND GAMEDEF");
    GameExcerpt.Content content =
        excerpt(
            (NumberedGame) Engine.compile(Catalog.onClassPath().game(file.toString())), 100_000);
    List<GameExcerpt.Place> deals =
        content.places().stream().filter(place -> place.actor() == HistoryTree.CHANCE).toList();
    assertThat(deals).hasSize(3);
    long whole =
        IntStream.range(0, 84)
            .filter(
                flop -> deals.stream().allMatch(deal -> isWhole(content, deal.next().getInt(flop))))
            .count();
    long begun =
        IntStream.range(0, 84)
            .filter(flop -> deals.stream().anyMatch(deal -> deal.next().getInt(flop) >= 0))
            .count();
    assertThat(whole).isBetween(2L, 20L);
    assertThat(begun).isBetween(whole, whole + 1);
  }

  private static boolean isWhole(GameExcerpt.Content content, int place) {
    return place >= 0
        && content.places().get(place).next().intStream().allMatch(next -> isWhole(content, next));
  }
}
