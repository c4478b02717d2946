package org.lazycfr.internal.leduc;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;
import org.lazycfr.internal.leduc.Deck.Card;

/**
 * The Leduc that the Lazy-CFR paper seems to have measured on. Its rules are those of an anonymous
 * repository, lazyiclr/game, which docs/results.md describes. They are not poker's: a caller can be
 * raised, and folding at once costs player 0 nothing, so always folding is an equilibrium.
 */
@AutoService(Game.class)
public final class BiddingLeduc implements Game {
  private static final Parameter<Integer> BET_MAX =
      Parameter.integer("bet_max", 1, 30, "the highest bid").withDefault(5);

  /** The amount of a fold, and the bid of a player who has not bid yet. */
  private static final int NONE = -1;

  private record Bid(int amount) {
    @Override
    public String toString() {
      return amount == NONE ? "fold" : "bid " + amount;
    }
  }

  @Override
  public String name() {
    return "leduc-bids";
  }

  @Override
  public String description() {
    return "The Leduc of the Lazy-CFR paper's code, in which always folding is an equilibrium";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BET_MAX);
  }

  @Override
  public State root(Arguments arguments) {
    int most = arguments.get(BET_MAX);
    List<List<Bid>> fromBid =
        IntStream.rangeClosed(0, most)
            .mapToObj(
                least ->
                    IntStream.concat(IntStream.rangeClosed(least, most), IntStream.of(NONE))
                        .mapToObj(Bid::new)
                        .toList())
            .toList();
    Deck deck = new Deck(3, 2, true);
    return deck.dealBoth(
        (first, second) ->
            new Turn(new Deal(deck, fromBid, first, second), null, "", 0, NONE, NONE).decision());
  }

  /** The private cards, and the moves by the least bid that is allowed. */
  private record Deal(Deck deck, List<List<Bid>> fromBid, Card first, Card second) {}

  private record Turn(
      Deal deal, @Nullable Card board, String moves, int player, int own, int others) {
    State decision() {
      String known = (player == 0 ? deal.first : deal.second).label() + ":" + moves;
      return State.decision(player, known, deal.fromBid.get(Math.max(1, others)), this::after);
    }

    private State after(Bid bid) {
      if (bid.amount == NONE) {
        return lostBy(player, own);
      }
      String soFar = moves + "b" + bid.amount;
      if (bid.amount != own) {
        return new Turn(deal, board, soFar, 1 - player, others, bid.amount).decision();
      }
      if (board == null) {
        return deal.deck.dealAnyRank(
            List.of(deal.first, deal.second),
            card -> new Turn(deal, card, soFar + "/" + card.label() + ":", 0, own, own).decision());
      }
      int winner = Deck.compare(deal.first, deal.second, board);
      return winner == 0 ? State.terminal(0) : lostBy(winner > 0 ? 1 : 0, own);
    }

    private static State lostBy(int loser, int bid) {
      return State.terminal(loser == 0 ? -(bid + 1) : bid + 0.5);
    }
  }
}
