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
final class BestResponses {
  /**
   * A request for a best response to the opponent's strategy.
   *
   * @param restriction the responder's own, whose allowed actions are tried first
   */
  record Request(int player, WalkStrategy opponent, Restriction restriction) {}

  /** The responder's expected payoff, and the actions that its restriction should allow. */
  record Response(double value, List<Restriction.Addition> additions) {}

  /**
   * One of a responder's first infosets, with the best play after each action that has been
   * searched.
   */
  private record FirstInfoset(Request request, Belief belief, Map<Integer, Response> byAction) {
    double best() {
      return byAction.values().stream()
          .mapToDouble(Response::value)
          .max()
          .orElse(ResponseSearch.NOTHING);
    }
  }

  /** An action to search, with the value that it needs to beat. */
  private record Move(FirstInfoset infoset, int action, double need) {}

  private final WalkPool pool;
  private final Optional<PayoffBounds> pruningBounds;

  /** With bounds, a response leaves out what they show to be hopeless. */
  BestResponses(WalkPool pool, Optional<PayoffBounds> pruningBounds) {
    this.pool = pool;
    this.pruningBounds = pruningBounds;
  }

  List<Response> to(List<Request> requests) {
    int root = pool.freshRoot();
    List<Frontier> starts =
        pool.runAll(requests, (request, walk) -> newFrontiers(request, walk).first(root));
    List<List<FirstInfoset>> firstInfosets = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      Request request = requests.get(i);
      firstInfosets.add(
          starts.get(i).all().stream()
              .map(belief -> new FirstInfoset(request, belief, new HashMap<>()))
              .toList());
    }
    search(Iterables.concat(firstInfosets), true);
    search(Iterables.concat(firstInfosets), false);
    return pool.run(
        walk ->
            IntStream.range(0, requests.size())
                .mapToObj(i -> conclude(requests.get(i), starts.get(i), firstInfosets.get(i), walk))
                .toList());
  }

  private void search(Iterable<FirstInfoset> firstInfosets, boolean ofAllowed) {
    List<Move> moves = new ArrayList<>();
    for (FirstInfoset infoset : firstInfosets) {
      int[] allowed =
          infoset.request().restriction().allowedAt(infoset.belief().anyNode(), pool.cache());
      double need = infoset.best();
      IntStream.range(0, pool.cache().moves(infoset.belief().anyNode()))
          .filter(action -> Ints.contains(allowed, action) == ofAllowed)
          .forEach(action -> moves.add(new Move(infoset, action, need)));
    }
    List<Response> responses = pool.runAll(moves, (move, walk) -> search(move, ofAllowed, walk));
    for (int i = 0; i < moves.size(); i++) {
      moves.get(i).infoset().byAction().put(moves.get(i).action(), responses.get(i));
    }
  }

  private Response search(Move move, boolean isInside, Walk walk) {
    ResponseSearch search = newSearch(move.infoset().request(), walk);
    return new Response(
        search.valueOf(move.infoset().belief(), move.action(), move.need(), isInside),
        search.additions);
  }

  private Response conclude(
      Request request, Frontier start, List<FirstInfoset> firstInfosets, Walk walk) {
    double value = start.earned;
    List<Restriction.Addition> additions = new ArrayList<>();
    for (FirstInfoset infoset : firstInfosets) {
      ResponseSearch fromResponses =
          new ResponseSearch(newFrontiers(request, walk), request.restriction(), pruningBounds) {
            @Override
            double valueOf(Belief belief, int action, double need, boolean isInside) {
              Response known = Objects.requireNonNull(infoset.byAction().get(action));
              this.additions.addAll(known.additions());
              return known.value();
            }
          };
      value += fromResponses.choose(infoset.belief(), ResponseSearch.NOTHING, true);
      additions.addAll(fromResponses.additions);
    }
    return new Response(value, additions);
  }

  ResponseSearch newSearch(Request request, Walk walk) {
    return new ResponseSearch(newFrontiers(request, walk), request.restriction(), pruningBounds);
  }

  private static FrontierStack newFrontiers(Request request, Walk walk) {
    return new FrontierStack(request.player(), request.opponent(), walk);
  }
}
