package org.lazycfr.internal.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.numbered.SequenceWeights;

/** What the author of a faulty range game is told. */
class RangeFaultsTest {
  private static final List<String> DECK = List.of("a", "b", "c");
  private static final List<Hand> HANDS = List.of(Hand.of("a", 1, 0), Hand.of("b", 1, 1));
  private static final PublicState END = PublicState.fold(1);

  private static CardTable table(PublicState root) {
    return CardTable.of(DECK, HANDS, HANDS, (hand, board) -> 0, root);
  }

  private static CardTable against(Hand... hands) {
    return CardTable.of(DECK, HANDS.subList(0, 1), List.of(hands), (hand, board) -> 0, END);
  }

  private static PublicState endless() {
    return PublicState.decision(0, List.of("again"), action -> endless());
  }

  private static Named<Supplier<CardTable>> fault(String message, Supplier<CardTable> table) {
    return Named.of(message, table);
  }

  @TestFactory
  Stream<DynamicTest> eachFaultIsNamed() {
    return Stream.of(
            fault(
                "player 2 moves, at x",
                () ->
                    table(
                        PublicState.decision(
                            0,
                            List.of("x"),
                            x -> PublicState.decision(2, List.of("y"), y -> END)))),
            fault("no action", () -> table(PublicState.decision(0, List.of(), x -> END))),
            fault(
                "the label 'x' twice",
                () -> table(PublicState.decision(0, List.of("x", "x"), x -> END))),
            fault(
                "the label 'x|y'", () -> table(PublicState.decision(0, List.of("x|y"), x -> END))),
            fault("not finite", () -> table(PublicState.showdown(Double.NaN))),
            fault("is null, at c", () -> table(PublicState.deal(card -> null))),
            fault(
                "no card is left",
                () -> table(PublicState.deal(one -> PublicState.deal(two -> END)))),
            fault("never ends", () -> table(endless())),
            fault("no possible pair", () -> against(Hand.of("a", 1, 0))),
            fault("player 1's range is empty", () -> against(Hand.of("b", 0, 1))),
            fault("equally many cards", () -> against(Hand.of("bc", 1, 1, 2))),
            fault("the same cards", () -> against(Hand.of("b", 1, 1), Hand.of("B", 1, 1))),
            fault("not in the deck", () -> against(Hand.of("d", 1, 3))),
            fault("card 1 twice", () -> against(Hand.of("bb", 1, 1, 1))),
            fault("the weight -1", () -> against(Hand.of("b", -1, 1))))
        .map(
            fault ->
                DynamicTest.dynamicTest(
                    fault.getName(),
                    () ->
                        assertThatThrownBy(() -> compile(fault.getPayload()))
                            .isInstanceOf(BadInputException.class)
                            .hasMessageContaining(fault.getName())));
  }

  @Test
  void aGameWithNoMoveHasItsValue() {
    assertThat(Evaluator.once(compile(() -> table(END)), SequenceWeights.UNIFORM).value())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aTreeOfWideDecisionsIsRefusedAfterFewOfThem() {
    AtomicInteger decisions = new AtomicInteger();
    assertThatThrownBy(() -> compile(() -> table(wide(1, decisions))))
        .hasMessageContaining("No heap lifts");
    assertThat(decisions).hasValueLessThan(1000);
  }

  /** Five decisions in a row, of 5,000 actions each. */
  private static PublicState wide(int depth, AtomicInteger decisions) {
    decisions.incrementAndGet();
    return PublicState.decision(
        depth % 2,
        IntStream.range(0, 5000).boxed().toList(),
        action -> depth == 5 ? END : wide(depth + 1, decisions));
  }

  private static NumberedGame compile(Supplier<CardTable> table) {
    return new RangeForm().compile(NamedGame.of(new Given(table)), Locks.NONE, states -> {});
  }

  private record Given(Supplier<CardTable> table) implements RangeGame {
    @Override
    public String name() {
      return "given";
    }

    @Override
    public String description() {
      return "For tests";
    }

    @Override
    public CardTable table(Arguments arguments) {
      return table.get();
    }
  }
}
