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
  private final Scratch scratch;
  private final Workers workers;
  private final Tile tile;
  private final Workers.Job cardJob = this::walkSharedCard;
  private final Workers.Job dealJob = this::addSharedCards;

  /** By worker, made when it first takes a card. */
  private final @Nullable Dealer[] dealers;

  private final List<Waiting> deals = new ArrayList<>();
  private int waiting;
  private List<Sheet> cards = List.of();

  WaitingDeals(RangeTree game, CompactPass pass, Scratch scratch, Tile tile, Workers workers) {
    this.game = game;
    this.pass = pass;
    this.scratch = scratch;
    this.tile = tile;
    this.workers = workers;
    dealers = new Dealer[workers.count()];
  }

  /** Notes a deal, whose value for each of the player's hands is to be added to a row. */
  void add(Sheet sheet, Step.Deal deal, int reach, int values, Sum sum) {
    if (waiting == deals.size()) {
      deals.add(new Waiting());
    }
    Waiting next = deals.get(waiting++);
    next.number = deal.number();
    next.target = values;
    next.sum = sum;
    sum.expect();
    System.arraycopy(scratch.floats, reach, next.reach, 0, sheet.classes[1 - pass.player].count());
    Arrays.fill(next.values, 0, sheet.classes[pass.player].count(), 0);
    if (waiting == MOST_WAITING) {
      settle(sheet);
    }
  }

  /** Values the deals that wait. */
  void settle(Sheet sheet) {
    if (waiting == 0) {
      return;
    }
    cards = sheet.next;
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
    float[] sizes = sheet.classes[pass.player].sizes;
    for (int i = 0; i < waiting; i++) {
      Waiting deal = deals.get(i);
      for (int each = 0; each < sizes.length; each++) {
        scratch.floats[deal.target + each] += (float) (deal.values[each] / sizes[each]);
      }
      deal.sum.arrived();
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
              ? new Dealer(scratch, tile)
              : new Dealer(new Scratch(game.maxHands()), new Tile(game.maxHands()));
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
    Sum sum = Sum.ENTRY;

    void makeRoomForCards() {
      if (byCard.length < cards.size() * game.maxHands()) {
        byCard = new float[cards.size() * game.maxHands()];
      }
    }

    void add(Sheet card, float[] afterCard, int at) {
      char[] earlier = card.classes[pass.player].earlier;
      float[] sizes = card.classes[pass.player].sizes;
      float chance = card.chance;
      for (int each = 0; each < earlier.length; each++) {
        values[earlier[each]] += chance * sizes[each] * afterCard[at + each];
      }
    }

    void carry(Sheet card, float[] rows, int at) {
      char[] earlier = card.classes[1 - pass.player].earlier;
      for (int each = 0; each < earlier.length; each++) {
        rows[at + each] = reach[earlier[each]];
      }
    }
  }

  /** One thread's way on to the next board. */
  private final class Dealer {
    private final Scratch rows;
    private final BoardWalk next;
    private final int[] values = new int[MOST_WAITING];

    Dealer(Scratch rows, Tile tile) {
      this.rows = rows;
      next = new BoardWalk(game, cards.get(0), pass, rows, tile, ALONE);
    }

    void walk(int card) {
      Sheet sheet = cards.get(card);
      for (int i = 0; i < waiting; i++) {
        int reach = rows.take();
        deals.get(i).carry(sheet, rows.floats, reach);
        values[i] = rows.takeZeros(sheet.length(pass.player));
        next.start(sheet, deals.get(i).number, reach, values[i]);
        rows.release(reach);
      }
      next.settle();
      for (int i = 0; i < waiting; i++) {
        if (dealers.length == 1) {
          deals.get(i).add(sheet, rows.floats, values[i]);
        } else {
          System.arraycopy(
              rows.floats,
              values[i],
              deals.get(i).byCard,
              card * game.maxHands(),
              sheet.classes[pass.player].count());
        }
        rows.release(values[i]);
      }
    }
  }
}
