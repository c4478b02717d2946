package org.lazycfr.internal.kuhn;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;

/**
 * Kuhn poker. Each player antes 1 and gets one card. There is one round of betting, with one bet of
 * 1, and the higher card wins a showdown.
 */
@AutoService(Game.class)
public final class Kuhn implements Game {
  private static final Parameter<Integer> CARDS =
      Parameter.integer("cards", 2, 10_000, "cards in the deck").withDefault(3);

  @Override
  public String name() {
    return "kuhn";
  }

  @Override
  public String description() {
    return "Kuhn poker: one card each, one bet";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CARDS);
  }

  @Override
  public double historiesAtLeast(Arguments arguments) {
    double cards = arguments.get(CARDS);
    return 1 + cards + 9 * cards * (cards - 1);
  }

  @Override
  public State root(Arguments arguments) {
    List<Integer> deck = IntStream.rangeClosed(1, arguments.get(CARDS)).boxed().toList();
    return State.chance(
        deck,
        first ->
            State.chance(
                deck.stream().filter(card -> !card.equals(first)).toList(),
                second -> new Deal(first, second).after("")));
  }

  private record Deal(int first, int second) {
    State after(String bets) {
      return switch (bets) {
        case "" -> turn(0, bets, "check", "bet");
        case " check" -> turn(1, bets, "check", "bet");
        case " bet" -> turn(1, bets, "fold", "call");
        case " check bet" -> turn(0, bets, "fold", "call");
        case " bet fold" -> State.terminal(1);
        case " check bet fold" -> State.terminal(-1);
        case " check check" -> showdown(1);
        default -> showdown(2);
      };
    }

    private State turn(int player, String bets, String... actions) {
      String known = "card " + (player == 0 ? first : second) + bets;
      return State.decision(player, known, List.of(actions), action -> after(bets + " " + action));
    }

    private State showdown(int stake) {
      return State.terminal(first > second ? stake : -stake);
    }
  }
}
