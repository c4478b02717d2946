package org.lazycfr.internal.growing;

import com.google.common.math.StatsAccumulator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.Verdict;
import org.lazycfr.internal.form.Verdict.Reply;
import org.lazycfr.internal.form.Verdict.Standing;
import org.lazycfr.internal.form.VerdictRequest;

/**
 * Finds the {@link Verdict} on a profile of a game that is not built. What would take too long to
 * walk is sampled: the value of two strategies that play much of the game, and a reply in place of
 * a best response that the time limit has ended.
 */
final class ProfileJudge implements AutoCloseable {
  /** A walk of more leaves is too long to make for a value. */
  private static final double MOST_LEAVES = 5e7;

  private static final int GAMES_FOR_VALUE = 100_000;

  // The shares of the time limit by which the best responses end, and then the search for the
  // value.
  private static final double END_OF_RESPONSES = 0.75;
  private static final double END_OF_VALUE = 0.8;

  /** Of a sampled reply's time, the share in which it learns. Fresh games then measure it. */
  private static final double LEARNING = 0.7;

  private static final long NANOS_BETWEEN_NOTES = 5_000_000_000L;

  private static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Value(double mean, double error) {}

  private final GrowingGame game;
  private final List<KeyedStrategy> strategies;
  private final VerdictRequest request;
  private final WalkPool pool;
  private final BestResponses responses;
  private final Map<Integer, Map<String, Integer>> bestResponses = new HashMap<>();
  private double endOfWalk = Double.POSITIVE_INFINITY;
  private boolean isResponding = true;
  private long nodesSoFar;
  private long nodesCancelled;
  private long lastNote = System.nanoTime();

  ProfileJudge(GrowingGame game, List<KeyedStrategy> strategies, VerdictRequest request) {
    this.game = game;
    this.strategies = strategies;
    this.request = request;
    pool = WalkPool.uncached(game, request.threads(), this::report);
    responses = new BestResponses(pool, game.hints().bounds());
  }

  /** Whether a walk of all that the strategies play together would be too long. */
  static boolean playTooMuch(List<KeyedStrategy> strategies, WalkPool pool) {
    int root = pool.freshRoot();
    return pool.run(walk -> new SampledGames(strategies, walk, root, 0).estimateLeaves())
        > MOST_LEAVES;
  }

  Verdict verdict() {
    List<BestResponses.Request> requests =
        request.players().stream()
            .sorted(Comparator.reverseOrder())
            .map(player -> BestResponses.Request.against(player, strategies.get(player), pool))
            .toList();
    Optional<List<BestResponses.Response>> found =
        inTime(END_OF_RESPONSES, () -> responses.to(requests));
    isResponding = false;
    Value value = value(found.isPresent());
    List<Reply> replies = new ArrayList<>(List.of(Reply.NOT_SOUGHT, Reply.NOT_SOUGHT));
    for (int i = 0; i < requests.size(); i++) {
      int replier = requests.get(i).player();
      replies.set(
          replier,
          found.isPresent()
              ? keep(replier, found.get().get(i))
              : betterReply(requests.get(i), (1 - END_OF_VALUE) / requests.size(), i));
    }
    double low = 0 - replies.get(1).best();
    double high = replies.get(0).best();
    // The true value lies between the guarantees, and an estimate outside them would add to
    // NashConv.
    double held = value.mean() < low ? low : value.mean() > high ? high : value.mean();
    return new Verdict(Evaluation.between(low, held, high), value.error(), replies);
  }

  /** By responder, the action at each key where the verdict's best response leaves the fallback. */
  Map<Integer, Map<String, Integer>> bestResponses() {
    return bestResponses;
  }

  @Override
  public void close() {
    pool.close();
  }

  private Reply keep(int responder, BestResponses.Response response) {
    bestResponses.put(
        responder,
        response.additions().stream()
            .collect(
                Collectors.toMap(
                    addition -> addition.keyIn(pool.infosets()), Restriction.Addition::action)));
    return new Reply(response.value(), Standing.BEST);
  }

  private Value value(boolean mayWalk) {
    Optional<Double> walked =
        mayWalk && !inTime(END_OF_VALUE, () -> playTooMuch(strategies, pool)).orElse(true)
            ? inTime(END_OF_VALUE, () -> Playout.value(strategies, pool))
            : Optional.empty();
    if (walked.isPresent()) {
      return new Value(walked.get(), 0);
    }
    StatsAccumulator payoffs = sample(strategies, GAMES_FOR_VALUE, mayWalk ? 1 : END_OF_VALUE);
    double error = payoffs.sampleStandardDeviation() / Math.sqrt((double) payoffs.count());
    // Games that all end alike do not show that every game does.
    return new Value(payoffs.mean(), Math.max(error, range() / payoffs.count()));
  }

  /**
   * What the best response has found so far or, if that is more, what a learnt reply wins by
   * Hoeffding's inequality.
   */
  private Reply betterReply(BestResponses.Request unfinished, double time, int turn) {
    double sure = responses.surelyWon(unfinished);
    if (request.timeUsed().getAsDouble() >= 1 && Double.isFinite(sure)) {
      return new Reply(sure, Standing.SURELY_NO_MORE);
    }
    int replier = unfinished.player();
    double begin = END_OF_VALUE + turn * time;
    LearntReply reply =
        new LearntReply(
            replier, strategies.get(replier), payoffBounds(), game.budget().infosetBytes());
    List<WalkStrategy> seats = new ArrayList<>(strategies);
    seats.set(replier, reply);
    play(seats, Long.MAX_VALUE, begin + LEARNING * time, 2, reply::learn);
    reply.stopLearning();
    StatsAccumulator payoffs = sample(seats, Long.MAX_VALUE, begin + time);
    double doubt = (1 - Verdict.CONFIDENCE) / 2;
    double likely =
        (replier == 0 ? 1 : -1) * payoffs.mean()
            - range() * Math.sqrt(-Math.log(doubt) / (2.0 * payoffs.count()));
    return sure >= likely
        ? new Reply(sure, Standing.SURELY_NO_MORE)
        : new Reply(likely, Standing.LIKELY_NO_MORE);
  }

  private double range() {
    return payoffBounds().greatest() - payoffBounds().least();
  }

  private PayoffBounds payoffBounds() {
    return game.hints().bounds().orElse(pool.totals().extremes());
  }

  private StatsAccumulator sample(List<? extends WalkStrategy> seats, long games, double end) {
    StatsAccumulator payoffs = new StatsAccumulator();
    play(seats, games, end, 1, payoffs::addAll);
    return payoffs;
  }

  private void play(
      List<? extends WalkStrategy> seats,
      long games,
      double end,
      long seed,
      Consumer<double[]> listener) {
    int root = pool.freshRoot();
    pool.run(
        walk ->
            new SampledGames(seats, walk, root, seed)
                .play(games, () -> request.timeUsed().getAsDouble() < end, listener));
  }

  /**
   * The result of walks, unless so much of the time limit has passed before they end. With a limit,
   * a full heap ends them too.
   */
  private <T> Optional<T> inTime(double end, Supplier<T> walks) {
    endOfWalk = end;
    try {
      return Optional.of(walks.get());
    } catch (TimeIsUp e) {
      return giveUp();
    } catch (OutOfMemoryError | FormRun.Outgrown e) {
      if (request.timeUsed().getAsDouble() == 0) {
        throw e;
      }
      pool.forget();
      game.watcher()
          .warn(
              "the heap is too small for this walk, so the time that is left goes to sampled games");
      return giveUp();
    } finally {
      endOfWalk = Double.POSITIVE_INFINITY;
    }
  }

  private <T> Optional<T> giveUp() {
    nodesCancelled = nodesSoFar - pool.totals().nodes();
    return Optional.empty();
  }

  private void report(long nodes) {
    nodesSoFar = nodesCancelled + pool.totals().nodes() + nodes;
    game.watcher().walked(0);
    if (request.timeUsed().getAsDouble() >= endOfWalk) {
      throw new TimeIsUp();
    }
    if (System.nanoTime() - lastNote > NANOS_BETWEEN_NOTES) {
      lastNote = System.nanoTime();
      game.watcher()
          .note(
              String.format(
                  Locale.ROOT,
                  "%,d nodes so far: %s",
                  nodesSoFar,
                  isResponding
                      ? "best responses have searched " + responses.progress()
                      : "playing games"));
    }
  }
}
