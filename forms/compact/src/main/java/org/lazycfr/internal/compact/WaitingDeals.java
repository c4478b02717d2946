package org.lazycfr.internal.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * The deals that wait on a board. They take each card together, so that the leaves after it fill
 * the lanes. Threads share out the cards. Their values are added in the cards' order, so the number
 * of threads changes no bit.
 *
 * <p>One card stands for all that are like it. So a class gets the mean of its hands' values, which
 * is what those cards would give together.
 */
final class WaitingDeals {
  private static final int MOST_WAITING = 64;
  private static final Workers ALONE = new ThreadTeam(1);

  private final RangeTree game;
  private final CompactPass pass;
  private final FloatRowPool pool;
  private final Workers workers;
  private final FloatLeafBatch batch;
  private final Workers.Job cardJob = this::walkSharedCard;
  private final Workers.Job dealJob = this::addSharedCards;

  /** By worker, made when it first takes a card. */
  private final @Nullable Dealer[] dealers;

  private final List<Waiting> deals = new ArrayList<>();
  private int waiting;
  private List<CompactBoard> cards = List.of();

  WaitingDeals(
      RangeTree game, CompactPass pass, FloatRowPool pool, FloatLeafBatch batch, Workers workers) {
    this.game = game;
    this.pass = pass;
    this.pool = pool;
    this.batch = batch;
    this.workers = workers;
    dealers = new Dealer[workers.count()];
  }

  /** Notes a deal, whose value for each of the player's hands is to be added to a row. */
  void add(
      CompactBoard board, CompactState.Deal deal, int reach, int values, ValueReceiver receiver) {
    if (waiting == deals.size()) {
      deals.add(new Waiting());
    }
    Waiting next = deals.get(waiting++);
    next.number = deal.number();
    next.target = values;
    next.receiver = receiver;
    receiver.expect();
    System.arraycopy(pool.floats, reach, next.reach, 0, board.classes[1 - pass.player].count());
    Arrays.fill(next.values, 0, board.classes[pass.player].count(), 0);
    if (waiting == MOST_WAITING) {
      settle(board);
    }
  }

  /** Values the deals that wait. */
  void settle(CompactBoard board) {
    if (waiting == 0) {
      return;
    }
    cards = board.next;
    if (dealers.length == 1) {
      for (int card = 0; card < cards.size(); card++) {
        dealer(0).walk(card);
      }
    } else {
      for (int deal = 0; deal < waiting; deal++) {
        deals.get(deal).makeRoomForCards();
      }
      workers.run(cards.size(), cardJob);
      workers.run(waiting, dealJob);
    }
    float[] sizes = board.classes[pass.player].sizes;
    for (int i = 0; i < waiting; i++) {
      Waiting deal = deals.get(i);
      for (int each = 0; each < sizes.length; each++) {
        pool.floats[deal.target + each] += (float) (deal.values[each] / sizes[each]);
      }
      deal.receiver.arrived();
    }
    waiting = 0;
  }

  private void walkSharedCard(int card, int worker) {
    dealer(worker).walk(card);
  }

  private void addSharedCards(int deal, int worker) {
    for (int card = 0; card < cards.size(); card++) {
      deals.get(deal).add(cards.get(card), deals.get(deal).byCard, card * game.maxHands());
    }
  }

  private Dealer dealer(int worker) {
    Dealer dealer = dealers[worker];
    if (dealer == null) {
      dealer =
          worker == 0
              ? new Dealer(pool, batch)
              : new Dealer(new FloatRowPool(game.maxHands()), new FloatLeafBatch(game.maxHands()));
      dealers[worker] = dealer;
    }
    return dealer;
  }

  /** A deal, with its numbers by class of the board before it. */
  private final class Waiting {
    final float[] reach = new float[game.maxHands()];
    final double[] values = new double[game.maxHands()];

    /** Each card's values, until they can be added in order. One thread needs none. */
    float[] byCard = {};

    int number;
    int target;
    ValueReceiver receiver = ValueReceiver.ENTRY;

    void makeRoomForCards() {
      if (byCard.length < cards.size() * game.maxHands()) {
        byCard = new float[cards.size() * game.maxHands()];
      }
    }

    void add(CompactBoard card, float[] afterCard, int at) {
      char[] earlier = card.classes[pass.player].earlier;
      float[] sizes = card.classes[pass.player].sizes;
      float chance = card.chance;
      for (int each = 0; each < earlier.length; each++) {
        values[earlier[each]] += chance * sizes[each] * afterCard[at + each];
      }
    }

    void carry(CompactBoard card, float[] rows, int at) {
      char[] earlier = card.classes[1 - pass.player].earlier;
      for (int each = 0; each < earlier.length; each++) {
        rows[at + each] = reach[earlier[each]];
      }
    }
  }

  /** Walks the board after each card, for one thread. */
  private final class Dealer {
    private final FloatRowPool rows;
    private final BoardWalk next;
    private final int[] values = new int[MOST_WAITING];

    Dealer(FloatRowPool rows, FloatLeafBatch batch) {
      this.rows = rows;
      next = new BoardWalk(game, cards.get(0), pass, rows, batch, ALONE);
    }

    void walk(int card) {
      CompactBoard board = cards.get(card);
      for (int i = 0; i < waiting; i++) {
        int reach = rows.take();
        deals.get(i).carry(board, rows.floats, reach);
        values[i] = rows.takeZeros(board.length(pass.player));
        next.start(board, deals.get(i).number, reach, values[i]);
        rows.release(reach);
      }
      next.settle();
      for (int i = 0; i < waiting; i++) {
        if (dealers.length == 1) {
          deals.get(i).add(board, rows.floats, values[i]);
        } else {
          System.arraycopy(
              rows.floats,
              values[i],
              deals.get(i).byCard,
              card * game.maxHands(),
              board.classes[pass.player].count());
        }
        rows.release(values[i]);
      }
    }
  }
}
