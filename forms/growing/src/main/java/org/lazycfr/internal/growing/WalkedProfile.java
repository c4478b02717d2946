package org.lazycfr.internal.growing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.histories.SizeEstimator;

/**
 * A profile of a game that is not built. All that is asked of it is found by walks, and then kept.
 */
final class WalkedProfile implements StrategyProfile {
  private final GrowingGame game;
  private final List<Function<State, MoveDistribution>> strategies;
  private final List<WalkStrategy> walkStrategies;
  private final WalkPool pool;

  // By player.
  private final Map<Integer, Map<String, InfosetLister.Listed>> listings = new HashMap<>();
  private final Map<Integer, Map<String, InfosetValues>> appraisals = new HashMap<>();
  private final Map<Integer, Double> guarantees = new HashMap<>();

  /** Each strategy is asked only about its own player's decisions. */
  WalkedProfile(GrowingGame game, List<Function<State, MoveDistribution>> strategies) {
    this.game = game;
    this.strategies = strategies;
    walkStrategies = strategies.stream().<WalkStrategy>map(KeyedStrategy::new).toList();
    // These walks meet most histories only once, so the cache gets little room.
    pool =
        new WalkPool(
            game,
            new WalkPool.MemoryBudget(0, game.budget().infosetBytes()),
            1,
            game.watcher()::walked);
  }

  Function<State, MoveDistribution> strategy(int player) {
    return strategies.get(player);
  }

  @Override
  public Evaluation evaluate() {
    return Evaluation.between(guarantee(0), value(), 0 - guarantee(1));
  }

  @Override
  public double value() {
    return Playout.value(walkStrategies, pool);
  }

  @Override
  public double guarantee(int player) {
    return guarantees.computeIfAbsent(
        player, absent -> 0 - responses().to(List.of(requestOf(1 - player))).get(0).value());
  }

  @Override
  public void forEachInfoset(int player, Consumer<LabelledInfoset> consumer) {
    listing(player).values().forEach(listed -> consumer.accept(listed.infoset()));
  }

  /** An estimate spares a hopeless walk. A walk that is made is kept. */
  @Override
  public boolean canListWithin(long nodes) {
    if (listings.size() == 2) {
      return true;
    }
    if (estimateListing(0) + estimateListing(1) > nodes) {
      return false;
    }
    for (int player = 0; player < 2; player++) {
      Optional<Map<String, InfosetLister.Listed>> listed =
          InfosetLister.list(player, walkStrategies.get(player), pool, nodes);
      if (listed.isEmpty()) {
        return false;
      }
      listings.put(player, listed.get());
    }
    return true;
  }

  private double estimateListing(int player) {
    return SizeEstimator.estimate(
            game.root(),
            (state, move) ->
                state.player() != player || strategy(player).apply(state).probabilityOf(move) > 0)
        .histories();
  }

  @Override
  public Optional<LabelledInfoset> find(int player, String key) {
    return Optional.ofNullable(appraisal(player).get(key))
        .map(InfosetValues::infoset)
        .or(() -> Optional.ofNullable(listing(player).get(key)).map(InfosetLister.Listed::infoset));
  }

  @Override
  public double probability(LabelledInfoset infoset, int action) {
    InfosetValues appraised = appraisal(infoset.player()).get(infoset.key());
    return appraised == null
        ? Objects.requireNonNull(listing(infoset.player()).get(infoset.key()))
            .distribution()
            .probabilityOf(action)
        : appraised.probabilities()[action];
  }

  @Override
  public void appraise(
      int player, Continuation continuation, int streets, Consumer<InfosetValues> consumer) {
    if (continuation == Continuation.BEST) {
      appraise(player, continuation).values().forEach(consumer);
    } else if (streets > 0) {
      listing(player)
          .values()
          .forEach(listed -> consumer.accept(appraised(listed.infoset(), listed.distribution())));
    }
  }

  /** Where the opponent never leads, any action is best, and the first is taken. */
  @Override
  public void appraiseResponse(int player, Consumer<InfosetValues> consumer) {
    Map<String, InfosetValues> best = appraise(player, Continuation.BEST);
    WalkStrategy response =
        new KeyedStrategy(
            decision ->
                MoveDistribution.only(
                    Optional.ofNullable(best.get(decision.infoset()))
                        .map(InfosetValues::bestAction)
                        .orElse(0)));
    listAll(player, response)
        .forEach(
            (key, listed) ->
                consumer.accept(
                    best.getOrDefault(key, unvalued(listed.infoset(), listed.distribution()))));
  }

  @Override
  public Predicate<LabelledInfoset> reached(int player, int streets) {
    return infoset -> appraisal(player).containsKey(infoset.key());
  }

  @Override
  public long sequencesWithin(int streets) {
    return streets == 0
        ? 0
        : Stream.of(0, 1)
            .flatMap(player -> listing(player).values().stream())
            .mapToLong(listed -> listed.infoset().actions().size())
            .sum();
  }

  @Override
  public Position start() {
    return new WalkedPosition(this, game.root(), 1, 1);
  }

  @Override
  public StrategyProfile snapshot() {
    return this;
  }

  /** The infoset has no values unless both strategies lead there. */
  InfosetValues appraised(LabelledInfoset infoset, MoveDistribution distribution) {
    InfosetValues reached = appraisal(infoset.player()).get(infoset.key());
    return reached == null ? unvalued(infoset, distribution) : reached;
  }

  private static InfosetValues unvalued(LabelledInfoset infoset, MoveDistribution distribution) {
    double[] unknown = new double[infoset.actions().size()];
    Arrays.fill(unknown, Double.NaN);
    return new InfosetValues(infoset, 0, false, 0, distribution.byAction(unknown.length), unknown);
  }

  private Map<String, InfosetLister.Listed> listing(int player) {
    return listings.computeIfAbsent(player, absent -> listAll(player, walkStrategies.get(player)));
  }

  private Map<String, InfosetLister.Listed> listAll(int player, WalkStrategy own) {
    return InfosetLister.list(player, own, pool, Long.MAX_VALUE).orElseThrow();
  }

  private Map<String, InfosetValues> appraisal(int player) {
    return appraisals.computeIfAbsent(player, absent -> appraise(player, Continuation.PROFILE));
  }

  private Map<String, InfosetValues> appraise(int player, Continuation continuation) {
    int root = pool.freshRoot();
    return pool.run(
        walk ->
            InfosetAppraiser.of(
                responses().newSearch(requestOf(player), walk),
                walkStrategies.get(player),
                continuation,
                root));
  }

  private BestResponses responses() {
    return new BestResponses(pool, game.hints().bounds());
  }

  private BestResponses.Request requestOf(int responder) {
    return new BestResponses.Request(
        responder,
        walkStrategies.get(1 - responder),
        new Restriction(responder, Fallback.USUAL, pool.infosets()));
  }
}
