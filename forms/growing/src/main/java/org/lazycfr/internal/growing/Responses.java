package org.lazycfr.internal.growing;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lazycfr.api.PayoffBounds;

/**
 * Finds best responses on several threads. Each action of a responder's first infosets is a task of
 * its own: first the allowed ones, and then the others, which have to beat those. So the tasks are
 * the same on any number of threads, and so is every bit.
 */
final class Responses {
  /**
   * A player who is to respond.
   *
   * @param menus its own, whose actions are tried first
   */
  record Question(int player, Mover opponent, Menus menus) {}

  /** The responder's expected payoff, and what it wants allowed. */
  record Answer(double value, List<Menus.Wish> wishes) {}

  /** One of a responder's first infosets, with the answers for its actions so far. */
  private record Opening(Question question, Belief belief, Map<Integer, Answer> byAction) {
    double best() {
      return byAction.values().stream().mapToDouble(Answer::value).max().orElse(Response.NOTHING);
    }
  }

  private record Move(Opening opening, int action, double need) {}

  private final Walkers walkers;
  private final Optional<PayoffBounds> cuts;

  /** With bounds, a response leaves out what they show to be hopeless. */
  Responses(Walkers walkers, Optional<PayoffBounds> cuts) {
    this.walkers = walkers;
    this.cuts = cuts;
  }

  List<Answer> to(List<Question> questions) {
    int root = walkers.freshRoot();
    List<Frontier> starts =
        walkers.runAll(
            questions.stream()
                .<Walkers.Task<Frontier>>map(question -> walk -> seat(question, walk).first(root))
                .toList());
    List<List<Opening>> openings = new ArrayList<>();
    for (int i = 0; i < questions.size(); i++) {
      Question question = questions.get(i);
      openings.add(
          starts.get(i).all().stream()
              .map(belief -> new Opening(question, belief, new HashMap<>()))
              .toList());
    }
    answer(Iterables.concat(openings), true);
    answer(Iterables.concat(openings), false);
    return walkers.run(
        walk ->
            IntStream.range(0, questions.size())
                .mapToObj(i -> conclude(questions.get(i), starts.get(i), openings.get(i), walk))
                .toList());
  }

  private void answer(Iterable<Opening> openings, boolean ofAllowed) {
    List<Move> moves = new ArrayList<>();
    for (Opening opening : openings) {
      int[] allowed = opening.question().menus().allowedAt(opening.belief().any(), walkers.atlas());
      double need = opening.best();
      IntStream.range(0, walkers.atlas().moves(opening.belief().any()))
          .filter(action -> Ints.contains(allowed, action) == ofAllowed)
          .forEach(action -> moves.add(new Move(opening, action, need)));
    }
    List<Answer> answers =
        walkers.runAll(
            moves.stream()
                .<Walkers.Task<Answer>>map(move -> walk -> answer(move, ofAllowed, walk))
                .toList());
    for (int i = 0; i < moves.size(); i++) {
      moves.get(i).opening().byAction().put(moves.get(i).action(), answers.get(i));
    }
  }

  private Answer answer(Move move, boolean isInside, Walk walk) {
    Response response = newResponse(move.opening().question(), walk);
    return new Answer(
        response.valueOf(move.opening().belief(), move.action(), move.need(), isInside),
        response.wishes);
  }

  private Answer conclude(Question question, Frontier start, List<Opening> openings, Walk walk) {
    double value = start.earned;
    List<Menus.Wish> wishes = new ArrayList<>();
    for (Opening opening : openings) {
      Response fromAnswers =
          new Response(seat(question, walk), question.menus(), cuts) {
            @Override
            double valueOf(Belief belief, int action, double need, boolean isInside) {
              Answer known = Objects.requireNonNull(opening.byAction().get(action));
              this.wishes.addAll(known.wishes());
              return known.value();
            }
          };
      value += fromAnswers.choose(opening.belief(), Response.NOTHING, true);
      wishes.addAll(fromAnswers.wishes);
    }
    return new Answer(value, wishes);
  }

  Response newResponse(Question question, Walk walk) {
    return new Response(seat(question, walk), question.menus(), cuts);
  }

  private static Seat seat(Question question, Walk walk) {
    return new Seat(question.player(), question.opponent(), walk);
  }
}
