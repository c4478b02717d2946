package org.lazycfr.internal.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.PublicTree.Visitor;
import org.lazycfr.api.Workers;

/**
 * The deals that wait on a {@link StreetWalk}. They take each card together, so that the leaves
 * after it fill the lanes. Threads share out the cards. Their values are added in order, so the
 * number of threads changes no bit.
 */
final class DenseDeals {
  private static final int MOST_WAITING = 8;

  private final RangeTree game;
  private final Workers workers;
  private final List<Visitor> visitors;
  private final Workers.Job cardJob = this::walkSharedCard;

  /** By worker, made when it first takes a card. */
  private final @Nullable Dealer[] dealers;

  // By deal.
  private final RangeNode[] nodes = new RangeNode[MOST_WAITING];
  private final double[][] ownReach = new double[MOST_WAITING][];
  private final double[][] opponentReach = new double[MOST_WAITING][];
  private final double[][] values = new double[MOST_WAITING][];

  /** By card and deal. One thread needs room for only one card. */
  private final List<double[][]> cardValues = new ArrayList<>();

  private final RowPool pool;
  private int waiting;
  private int player;

  DenseDeals(RangeTree game, Workers workers, List<Visitor> visitors, RowPool pool) {
    this.game = game;
    this.workers = workers;
    this.visitors = visitors;
    this.pool = pool;
    dealers = new Dealer[visitors.size()];
  }

  /** Notes a deal, whose value for each of the player's hands is to be added to the target. */
  void add(RangeNode deal, int walkingPlayer, double[] own, double[] opponent, double[] target) {
    nodes[waiting] = deal;
    ownReach[waiting] = copy(own, deal.hands(walkingPlayer));
    opponentReach[waiting] = copy(opponent, deal.hands(1 - walkingPlayer));
    values[waiting++] = target;
  }

  boolean isEmpty() {
    return waiting == 0;
  }

  boolean isFull() {
    return waiting == MOST_WAITING;
  }

  /** Values the deals that wait. */
  void settle(int walkingPlayer) {
    if (waiting == 0) {
      return;
    }
    player = walkingPlayer;
    int cards = nodes[0].moves();
    boolean shared = dealers.length > 1;
    while (cardValues.size() < (shared ? cards : 1)) {
      cardValues.add(new double[MOST_WAITING][game.maxHands()]);
    }
    if (shared) {
      workers.run(cards, cardJob);
    }
    for (int card = 0; card < cards; card++) {
      if (!shared) {
        dealer(0).walk(card, cardValues.get(0));
      }
      handUp(card, cardValues.get(shared ? card : 0));
    }
    for (int deal = 0; deal < waiting; deal++) {
      // One card stood for all that are like it, so hands that are alike get their mean value.
      nodes[deal].board().orbits(player).average(values[deal]);
      pool.give(ownReach[deal]);
      pool.give(opponentReach[deal]);
    }
    waiting = 0;
  }

  private void walkSharedCard(int card, int worker) {
    dealer(worker).walk(card, cardValues.get(card));
  }

  private void handUp(int card, double[][] byDeal) {
    BoardHands own = nodes[0].child(card).hands(player);
    double alike = (double) nodes[0].child(card).board().copies() / nodes[0].board().copies();
    for (int deal = 0; deal < waiting; deal++) {
      double[] target = values[deal];
      double[] afterCard = byDeal[deal];
      for (int hand = 0; hand < own.size(); hand++) {
        target[own.before(hand)] += alike * afterCard[hand];
      }
    }
  }

  private double[] copy(double[] reach, BoardHands hands) {
    double[] copy = pool.take();
    System.arraycopy(reach, 0, copy, 0, hands.size());
    return copy;
  }

  private Dealer dealer(int worker) {
    Dealer dealer = dealers[worker];
    if (dealer == null) {
      dealer = new Dealer(visitors.get(worker));
      dealers[worker] = dealer;
    }
    return dealer;
  }

  /** Walks the street after each card, for one thread. */
  private final class Dealer {
    private final StreetWalk next;
    private final double[] own = new double[game.maxHands()];
    private final double[] opponent = new double[game.maxHands()];

    Dealer(Visitor visitor) {
      next = new StreetWalk(game, workers, List.of(visitor));
    }

    void walk(int card, double[][] byDeal) {
      for (int deal = 0; deal < waiting; deal++) {
        RangeNode child = nodes[deal].child(card);
        if (!child.isLeaf()) {
          carry(ownReach[deal], 1, child.hands(player), own);
        }
        carry(opponentReach[deal], nodes[deal].probability(), child.hands(1 - player), opponent);
        Arrays.fill(byDeal[deal], 0);
        next.start(child, player, own, opponent, byDeal[deal]);
      }
      next.settle();
    }

    private static void carry(double[] reach, double factor, BoardHands hands, double[] carried) {
      for (int hand = 0; hand < hands.size(); hand++) {
        carried[hand] = factor * reach[hands.before(hand)];
      }
    }
  }
}
