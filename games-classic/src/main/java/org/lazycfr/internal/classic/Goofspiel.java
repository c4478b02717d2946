package org.lazycfr.internal.classic;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;

/**
 * Goofspiel. Each player bids one card for each prize, and learns who won it or, with open bids,
 * what the other bid. A tie discards the prize. The player with more points wins 1.
 */
@AutoService(Game.class)
public final class Goofspiel implements Game {
  /** The order in which the prizes come up. */
  enum PrizeOrder {
    DESCENDING,
    RANDOM
  }

  /** Whether both bids are shown after each trick. */
  enum Bids {
    HIDDEN,
    OPEN
  }

  private static final Parameter<Integer> CARDS =
      Parameter.integer("cards", 2, 13, "cards in each hand, and prizes").withDefault(4);
  private static final Parameter<PrizeOrder> PRIZE_ORDER =
      Parameter.choice("prize_order", PrizeOrder.class, "how the prizes come up")
          .withDefault(PrizeOrder.DESCENDING);
  private static final Parameter<Bids> BIDS =
      Parameter.choice("bids", Bids.class, "whether both bids are shown after each trick")
          .withDefault(Bids.HIDDEN);

  @Override
  public String name() {
    return "goofspiel";
  }

  @Override
  public String description() {
    return "Goofspiel, in which players bid cards for prizes";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CARDS, PRIZE_ORDER, BIDS);
  }

  @Override
  public double historiesAtLeast(Arguments arguments) {
    double histories = 1;
    for (int left = 2; left <= arguments.get(CARDS); left++) {
      histories = 1 + left * (1 + left * histories);
      histories =
          arguments.get(PRIZE_ORDER) == PrizeOrder.RANDOM ? 1 + left * histories : histories;
    }
    return histories;
  }

  @Override
  public State root(Arguments arguments) {
    List<Integer> cards = IntStream.rangeClosed(1, arguments.get(CARDS)).boxed().toList();
    Player fresh = new Player(arguments.get(BIDS), cards, "");
    return new Table(arguments.get(PRIZE_ORDER), cards, fresh, fresh, 0).nextPrize();
  }

  private static List<Integer> without(List<Integer> cards, Integer card) {
    return cards.stream().filter(other -> !other.equals(card)).toList();
  }

  private record Player(Bids bids, List<Integer> hand, String past) {
    String knows(int prize) {
      return past + "prize " + prize;
    }

    Player after(int prize, int bid, int other) {
      String shown = bids == Bids.OPEN ? " against " + other : "";
      String result = bid > other ? " won, " : bid < other ? " lost, " : " tied, ";
      return new Player(bids, without(hand, bid), knows(prize) + " bid " + bid + shown + result);
    }
  }

  /** The state between prizes, with the first player's lead in points. */
  private record Table(
      PrizeOrder order, List<Integer> prizes, Player first, Player second, int lead) {
    State nextPrize() {
      if (prizes.size() == 1) {
        int comparison = first.hand.get(0).compareTo(second.hand.get(0));
        return State.terminal(Integer.signum(lead + comparison * prizes.get(0)));
      }
      return order == PrizeOrder.RANDOM
          ? State.chance(prizes, this::bidding)
          : bidding(prizes.get(prizes.size() - 1));
    }

    private State bidding(int prize) {
      return State.decision(
          0,
          first.knows(prize),
          first.hand,
          bid ->
              State.decision(
                  1, second.knows(prize), second.hand, reply -> award(prize, bid, reply)));
    }

    private State award(int prize, int bid, int reply) {
      int comparison = Integer.compare(bid, reply);
      return new Table(
              order,
              without(prizes, prize),
              first.after(prize, bid, reply),
              second.after(prize, reply, bid),
              lead + comparison * prize)
          .nextPrize();
    }
  }
}
