package org.lazycfr.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.random.RandomGame;

class ProofTest {
  private static final int MOST_PURE_STRATEGIES = 300;
  private static final ExactResponse.InFractions UNIFORM =
      state -> Collections.nCopies(state.moves(), new BigFraction(1, state.moves()));

  private final GameNumbers numbers = new GameNumbers();

  private BigFraction guarantee(
      State root,
      Optional<PayoffBounds> bounds,
      int player,
      ExactResponse.InFractions strategy,
      ExactResponse.InFractions triedFirst) {
    return new Proof(root, bounds, numbers, () -> {})
        .guarantee(player, strategy, triedFirst)
        .value();
  }

  /** Some actions are never played. */
  private static ExactResponse.InFractions seeded(long seed) {
    return state -> {
      SplittableRandom random = new SplittableRandom(seed + state.infoset().hashCode());
      int[] weights = random.ints(state.moves(), 0, 4).toArray();
      weights[random.nextInt(weights.length)]++;
      return Arrays.stream(weights)
          .mapToObj(weight -> new BigFraction(weight, Arrays.stream(weights).sum()))
          .toList();
    };
  }

  @Test
  void aGuaranteeIsTheWorstOfAllPureReplies() {
    int compared = 0;
    for (int seed = 0; seed < 200; seed++) {
      // Whole random games mostly have too many pure strategies.
      State root = NamedGame.of(new RandomGame(seed)).root().next(0);
      int player = seed % 2;
      Map<String, Integer> infosets = new LinkedHashMap<>();
      listInfosets(root, 1 - player, infosets);
      if (infosets.values().stream().mapToDouble(moves -> moves).reduce(1, (a, b) -> a * b)
          <= MOST_PURE_STRATEGIES) {
        BigFraction worst = worstOfAll(root, player, seeded(seed), infosets);
        assertThat(guarantee(root, Optional.empty(), player, seeded(seed), UNIFORM))
            .isEqualTo(worst);
        assertThat(
                guarantee(
                    root,
                    Optional.of(new PayoffBounds(-1, 1)),
                    player,
                    seeded(seed),
                    seeded(-seed)))
            .isEqualTo(worst);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(40);
  }

  /** Wins and losses alone make the bounds cut most. */
  @Test
  void boundsChangeNoGuarantee() {
    for (int seed = 0; seed < 100; seed++) {
      State root = wonOrLost(NamedGame.of(new RandomGame(seed)).root());
      assertThat(
              guarantee(
                  root,
                  Optional.of(new PayoffBounds(-1, 1)),
                  seed % 2,
                  seeded(seed),
                  seeded(-seed)))
          .isEqualTo(guarantee(root, Optional.empty(), seed % 2, seeded(seed), UNIFORM));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aStrategyThatIsWrongBy1eMinus30GuaranteesLess(int player) {
    BigFraction error = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(30));
    ExactResponse.InFractions off =
        state -> List.of(BigFraction.ONE_HALF.add(error), BigFraction.ONE_HALF.subtract(error));
    Optional<PayoffBounds> bounds = Optional.of(new PayoffBounds(-1, 1));
    assertThat(guarantee(pennies(), bounds, player, UNIFORM, UNIFORM)).isEqualTo(BigFraction.ZERO);
    assertThat(guarantee(pennies(), bounds, player, off, UNIFORM)).isEqualTo(error.multiply(-2));
  }

  @Test
  void whatIsNoStrategyOrBreaksAPremiseIsRefused() {
    BigFraction nearlyHalf =
        BigFraction.ONE_HALF.add(new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(30)));
    for (List<BigFraction> mix :
        List.of(
            List.of(BigFraction.ONE_HALF, nearlyHalf),
            List.of(BigFraction.TWO, BigFraction.MINUS_ONE))) {
      assertThatThrownBy(() -> guarantee(pennies(), Optional.empty(), 0, state -> mix, UNIFORM))
          .hasMessageContaining("add up to exactly 1");
    }
    assertThatThrownBy(
            () -> guarantee(pennies(), Optional.of(new PayoffBounds(0, 1)), 0, UNIFORM, UNIFORM))
        .hasMessageContaining("outside the game's own bounds");
    State forgetful =
        State.decision(
            0,
            "first",
            List.of(0, 1),
            first -> State.decision(0, "second", List.of(0.0, 1.0), State::terminal));
    assertThatThrownBy(() -> guarantee(forgetful, Optional.empty(), 0, UNIFORM, UNIFORM))
        .hasMessageContaining("imperfect recall");
  }

  private static State pennies() {
    return State.decision(
        0,
        "",
        List.of(1, -1),
        row -> State.decision(1, "", List.of(1, -1), column -> State.terminal(row * column)));
  }

  private static State wonOrLost(State state) {
    List<Integer> moves = IntStream.range(0, state.moves()).boxed().toList();
    return switch (state.kind()) {
      case TERMINAL -> State.terminal(Math.signum(state.payoff()));
      case CHANCE -> State.chance(moves, move -> wonOrLost(state.next(move)));
      case DECISION ->
          State.decision(
              state.player(), state.infoset(), moves, move -> wonOrLost(state.next(move)));
    };
  }

  private static void listInfosets(State state, int player, Map<String, Integer> moves) {
    if (state.player() == player) {
      moves.put(state.infoset(), state.moves());
    }
    IntStream.range(0, state.moves())
        .forEach(move -> listInfosets(state.next(move), player, moves));
  }

  private BigFraction worstOfAll(
      State root, int player, ExactResponse.InFractions strategy, Map<String, Integer> infosets) {
    List<String> keys = List.copyOf(infosets.keySet());
    return Lists.cartesianProduct(
            infosets.values().stream()
                .map(moves -> IntStream.range(0, moves).boxed().toList())
                .toList())
        .stream()
        .map(pure -> value(root, player, strategy, key -> pure.get(keys.indexOf(key))))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private BigFraction value(
      State state, int player, ExactResponse.InFractions strategy, ToIntFunction<String> reply) {
    if (state.kind() == State.Kind.TERMINAL) {
      return numbers.payoff(state.payoff()).multiply(1 - 2 * player);
    }
    if (state.player() == 1 - player) {
      return value(state.next(reply.applyAsInt(state.infoset())), player, strategy, reply);
    }
    List<BigFraction> mix =
        state.player() == player
            ? strategy.at(state)
            : numbers.chance(state.moves(), state::probability);
    return IntStream.range(0, state.moves())
        .mapToObj(move -> mix.get(move).multiply(value(state.next(move), player, strategy, reply)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
