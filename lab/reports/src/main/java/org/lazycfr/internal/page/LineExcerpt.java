package org.lazycfr.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.Position;

/**
 * Chooses the part of a game that one click needs: a line of play, and in history form the other
 * lines to its infoset.
 */
final class LineExcerpt {
  private static final int MOST_HISTORIES_TRIED = 50_000;
  private static final int MOST_HISTORIES_SHOWN = 500;

  /**
   * A history that may lead to the infoset.
   *
   * @param ownTurns how often the infoset's player has moved
   * @param belief the probability of all other moves on the way
   */
  private record Lead(ShownPosition shown, int ownTurns, double belief) {}

  private LineExcerpt() {}

  /** The line ends before the first of the moves that is not possible. */
  static GameExcerpt.Content of(ShownPosition root, int[] moves) {
    ShownPosition end = root;
    for (int i = 0; i < moves.length && moves[i] < end.position().moves().size(); i++) {
      end = end.after(moves[i]);
    }
    GameExcerpt excerpt = new GameExcerpt(0, root.shared());
    excerpt.add(root, end.parent() == null);
    if (root.position().cards().isEmpty() && end.position().actor() < HistoryTree.CHANCE) {
      sameInfoset(end.line()).forEach(history -> add(excerpt, history.line()));
    }
    add(excerpt, end.line());
    return excerpt.content(GameExcerpt.LEFT_OUT);
  }

  private static void add(GameExcerpt excerpt, List<ShownPosition> line) {
    GameExcerpt.Place place = excerpt.place(0);
    for (int depth = 1; depth < line.size(); depth++) {
      ShownPosition step = line.get(depth);
      if (place.next().getInt(step.move()) == GameExcerpt.LEFT_OUT) {
        place.next().set(step.move(), excerpt.add(step, depth == line.size() - 1));
      }
      place = excerpt.place(place.next().getInt(step.move()));
    }
  }

  /**
   * The likeliest histories of the infoset that a line ends in. By perfect recall, they share the
   * player's own turns and moves.
   */
  private static List<ShownPosition> sameInfoset(List<ShownPosition> line) {
    int player = line.get(line.size() - 1).position().actor();
    int[] turns =
        IntStream.range(0, line.size())
            .filter(depth -> line.get(depth).position().actor() == player)
            .toArray();
    List<ShownPosition> found = new ArrayList<>();
    PriorityQueue<Lead> pending =
        new PriorityQueue<>(Comparator.comparingDouble(lead -> -lead.belief()));
    pending.add(new Lead(line.get(0), 0, 1));
    for (int tried = 0; !pending.isEmpty() && tried < MOST_HISTORIES_TRIED; ) {
      // No move raises a belief, so histories are found in the order of their beliefs.
      Lead lead = pending.remove();
      Position position = lead.shown().position();
      int turn = turns[lead.ownTurns()];
      if (position.actor() != player) {
        for (int move = 0, moves = position.moves().size();
            move < moves && tried++ < MOST_HISTORIES_TRIED;
            move++) {
          ShownPosition next = lead.shown().after(move);
          pending.add(
              new Lead(next, lead.ownTurns(), lead.belief() * next.position().probability()));
        }
      } else if (keyOf(position).equals(keyOf(line.get(turn).position()))) {
        if (turn == line.size() - 1) {
          found.add(lead.shown());
        } else {
          pending.add(
              new Lead(
                  lead.shown().after(line.get(turn + 1).move()),
                  lead.ownTurns() + 1,
                  lead.belief()));
        }
      }
    }
    return found.stream().limit(MOST_HISTORIES_SHOWN).toList();
  }

  private static String keyOf(Position position) {
    return position.appraised().get(0).infoset().key();
  }
}
