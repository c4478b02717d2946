package org.lazycfr.internal.growing;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
   * @param grows whether the additions are all actions that beat the allowed ones. If not, they are
   *     the actions in which the best response departs from the allowed ones.
   */
  record Request(int player, WalkStrategy opponent, Restriction restriction, boolean grows) {
    /** A request for the best response to a player's strategy, with no restricted game in mind. */
    static Request against(int player, WalkStrategy strategy, WalkPool pool) {
      return new Request(
          1 - player,
          strategy,
          new Restriction(1 - player, Fallback.USUAL, pool.infosets()),
          false);
    }
  }

  /** The responder's expected payoff, and the actions that its restriction should allow. */
  record Response(double value, List<Restriction.Addition> additions) {}

  /**
   * One of a responder's first infosets, with the best play after each action that has been
   * searched.
   */
  private record FirstInfoset(
      Request request, Belief belief, int moves, Map<Integer, Response> byAction) {
    double best() {
      return byAction.values().stream()
          .mapToDouble(Response::value)
          .max()
          .orElse(ResponseSearch.NOTHING);
    }
  }

  /** What the responder earns before it moves, and the infosets of its first move. */
  private record Start(double earned, List<FirstInfoset> infosets) {}

  /** An action to search, with the value that it needs to beat. */
  private record Move(FirstInfoset infoset, int action, double need) {}

  private final WalkPool pool;
  private final Optional<PayoffBounds> pruningBounds;

  /** By request, as far as the latest call has come. */
  private final Map<Request, Start> starts = new LinkedHashMap<>();

  /** With bounds, a response leaves out what they show to be hopeless. */
  BestResponses(WalkPool pool, Optional<PayoffBounds> pruningBounds) {
    this.pool = pool;
    this.pruningBounds = pruningBounds;
  }

  List<Response> to(List<Request> requests) {
    int root = pool.freshRoot();
    starts.clear();
    List<Start> found = pool.runAll(requests, (request, walk) -> start(request, root, walk));
    IntStream.range(0, requests.size()).forEach(i -> starts.put(requests.get(i), found.get(i)));
    search(true);
    search(false);
    return pool.run(
        walk ->
            IntStream.range(0, requests.size())
                .mapToObj(i -> conclude(requests.get(i), found.get(i), walk))
                .toList());
  }

  /**
   * What the responder is sure to win by the first moves that have been searched, also after the
   * walks were cancelled.
   */
  double surelyWon(Request request) {
    double least =
        pruningBounds
            .map(bounds -> request.player() == 0 ? bounds.least() : -bounds.greatest())
            .orElse(ResponseSearch.NOTHING);
    Start start = starts.get(request);
    return start == null
        ? least
        : start.earned()
            + start.infosets().stream()
                .mapToDouble(infoset -> Math.max(infoset.best(), least * infoset.belief().mass))
                .sum();
  }

  /** How far the search has come, in words. */
  String progress() {
    return "%s of %s first moves"
        .formatted(
            firstInfosets().mapToInt(infoset -> infoset.byAction().size()).sum(),
            firstInfosets().mapToInt(FirstInfoset::moves).sum());
  }

  private Start start(Request request, int root, Walk walk) {
    Frontier first = newSearch(request, walk).frontiers().first(root);
    return new Start(
        first.earned,
        first.all().stream()
            .map(
                belief ->
                    new FirstInfoset(
                        request,
                        belief,
                        walk.cache.moves(belief.anyNode()),
                        new ConcurrentHashMap<>()))
            .toList());
  }

  private Stream<FirstInfoset> firstInfosets() {
    return starts.values().stream().flatMap(start -> start.infosets().stream());
  }

  private void search(boolean ofAllowed) {
    List<Move> moves = new ArrayList<>();
    for (FirstInfoset infoset : firstInfosets().toList()) {
      int[] allowed =
          infoset.request().restriction().allowedAt(infoset.belief().anyNode(), pool.cache());
      double need = infoset.best();
      IntStream.range(0, infoset.moves())
          .filter(action -> Ints.contains(allowed, action) == ofAllowed)
          .forEach(action -> moves.add(new Move(infoset, action, need)));
    }
    pool.runAll(moves, (move, walk) -> search(move, ofAllowed, walk));
  }

  private Response search(Move move, boolean isAllowed, Walk walk) {
    FirstInfoset infoset = move.infoset();
    ResponseSearch search = newSearch(infoset.request(), walk);
    boolean isInside = isAllowed && infoset.request().grows();
    Response found =
        new Response(
            search.valueOf(infoset.belief(), move.action(), move.need(), isInside),
            search.additions);
    infoset.byAction().put(move.action(), found);
    return found;
  }

  private Response conclude(Request request, Start start, Walk walk) {
    double value = start.earned();
    List<Restriction.Addition> additions = new ArrayList<>();
    for (FirstInfoset infoset : start.infosets()) {
      ResponseSearch fromResponses =
          new ResponseSearch(request, walk, pruningBounds) {
            @Override
            double valueOf(Belief belief, int action, double need, boolean isInside) {
              Response known = Objects.requireNonNull(infoset.byAction().get(action));
              this.additions.addAll(known.additions());
              return known.value();
            }
          };
      value += fromResponses.choose(infoset.belief(), ResponseSearch.NOTHING, request.grows());
      additions.addAll(fromResponses.additions);
    }
    return new Response(value, additions);
  }

  ResponseSearch newSearch(Request request, Walk walk) {
    return new ResponseSearch(request, walk, pruningBounds);
  }
}
