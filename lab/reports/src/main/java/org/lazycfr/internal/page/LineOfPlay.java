package org.lazycfr.internal.page;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.form.Position;

/**
 * Chooses the part of a game that one click needs: a line of play, and in history form the other
 * lines to its infoset.
 */
final class LineOfPlay {
  private static final int MOST_HISTORIES_TRIED = 50_000;
  private static final int MOST_HISTORIES_SHOWN = 500;

  /**
   * A scene, with the way to it.
   *
   * @param ownTurns those of the player in question
   * @param belief the probability of all other moves on the way
   */
  private record Step(Scene scene, @Nullable Step parent, int move, int ownTurns, double belief) {
    Position position() {
      return scene.position();
    }

    List<Step> line() {
      List<Step> line = new ArrayList<>();
      for (Step step = this; step != null; step = step.parent) {
        line.add(step);
      }
      return Lists.reverse(line);
    }

    Step after(int next, boolean isOwn) {
      Scene later = scene.after(next);
      return new Step(
          later,
          this,
          next,
          ownTurns + (isOwn ? 1 : 0),
          isOwn ? belief : belief * later.position().probability());
    }
  }

  private LineOfPlay() {}

  /** It goes as far as the moves are possible. */
  static Excerpt.Content excerpt(Scene root, int[] moves) {
    Step end = new Step(root, null, 0, 0, 1);
    for (int i = 0; i < moves.length && moves[i] < end.position().moves().size(); i++) {
      end = end.after(moves[i], false);
    }
    List<Step> ends =
        new ArrayList<>(
            root.position().cards().isEmpty() && end.position().actor() < HistoryTree.CHANCE
                ? alike(end.line())
                : List.of());
    ends.add(end);
    Excerpt excerpt = new Excerpt(0, root.unsolved());
    excerpt.add(root, end.parent() == null);
    ends.forEach(each -> add(excerpt, each.line()));
    return excerpt.content(Excerpt.LEFT_OUT);
  }

  private static void add(Excerpt excerpt, List<Step> line) {
    Excerpt.Place place = excerpt.place(0);
    for (int depth = 1; depth < line.size(); depth++) {
      Step step = line.get(depth);
      if (place.next().getInt(step.move()) == Excerpt.LEFT_OUT) {
        place.next().set(step.move(), excerpt.add(step.scene(), depth == line.size() - 1));
      }
      place = excerpt.place(place.next().getInt(step.move()));
    }
  }

  /**
   * The likeliest histories of the infoset that a line ends in. By perfect recall, they share the
   * player's own turns and moves.
   */
  private static List<Step> alike(List<Step> line) {
    int player = line.get(line.size() - 1).position().actor();
    int[] turns =
        IntStream.range(0, line.size())
            .filter(depth -> line.get(depth).position().actor() == player)
            .toArray();
    List<Step> found = new ArrayList<>();
    Comparator<Step> likeliestFirst = Comparator.comparingDouble(step -> -step.belief());
    PriorityQueue<Step> pending = new PriorityQueue<>(likeliestFirst);
    pending.add(line.get(0));
    for (int tried = 0; !pending.isEmpty() && tried < MOST_HISTORIES_TRIED; ) {
      Step step = pending.remove();
      if (step.position().actor() != player) {
        for (int move = 0, moves = step.position().moves().size();
            move < moves && tried++ < MOST_HISTORIES_TRIED;
            move++) {
          pending.add(step.after(move, false));
        }
      } else if (keyOf(step).equals(keyOf(line.get(turns[step.ownTurns()])))) {
        if (step.ownTurns() == turns.length - 1) {
          found.add(step);
        } else {
          pending.add(step.after(line.get(turns[step.ownTurns()] + 1).move(), true));
        }
      }
    }
    return found.stream().sorted(likeliestFirst).limit(MOST_HISTORIES_SHOWN).toList();
  }

  private static String keyOf(Step step) {
    return step.position().infosets().get(0).appraised().infoset().key();
  }
}
