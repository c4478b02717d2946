package org.lazycfr.internal.growing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.Verdict;
import org.lazycfr.internal.form.VerdictRequest;
import org.lazycfr.internal.histories.SizeEstimator;

/**
 * A profile of a game that is not built. All that is asked of it is found by walks, and then kept.
 */
final class WalkedProfile implements StrategyProfile {
  private final GrowingGame game;
  private final List<KeyedStrategy> strategies;
  private final WalkPool pool;

  // By player.
  private final Map<Integer, Map<String, InfosetLister.Listed>> listings = new HashMap<>();
  private final Map<Integer, Map<String, InfosetValues>> appraisals = new HashMap<>();

  /** By responder, the action at each key where its best response leaves the fallback. */
  private final Map<Integer, Map<String, Integer>> bestResponses = new HashMap<>();

  /** Each strategy is asked only about its own player's decisions. */
  WalkedProfile(GrowingGame game, List<KeyedStrategy> strategies) {
    this.game = game;
    this.strategies = strategies;
    pool = WalkPool.uncached(game, 1, game.watcher()::walked);
  }

  KeyedStrategy strategy(int player) {
    return strategies.get(player);
  }

  @Override
  public Evaluation evaluate() {
    return judge(VerdictRequest.BOTH_PLAYERS).evaluation();
  }

  @Override
  public double value() {
    return Playout.value(strategies, pool);
  }

  @Override
  public Verdict judge(VerdictRequest request) {
    try (ProfileJudge judge = new ProfileJudge(game, strategies, request)) {
      Verdict verdict = judge.verdict();
      bestResponses.putAll(judge.bestResponses());
      return verdict;
    }
  }

  @Override
  public void forEachInfoset(int player, Consumer<LabelledInfoset> consumer) {
    listing(player).values().forEach(listed -> consumer.accept(listed.infoset()));
  }

  @Override
  public boolean canListWithin(long nodes) {
    return listings.size() == 2
        || (estimateListing(0) + estimateListing(1) <= nodes
            && canListWithin(0, nodes)
            && canListWithin(1, nodes));
  }

  /** An estimate spares a hopeless walk. A walk that is made is kept. */
  boolean canListWithin(int player, long nodes) {
    if (!listings.containsKey(player) && estimateListing(player) <= nodes) {
      InfosetLister.list(player, strategy(player), pool, nodes)
          .ifPresent(listed -> listings.put(player, listed));
    }
    return listings.containsKey(player);
  }

  private double estimateListing(int player) {
    return SizeEstimator.estimate(
            game.root(),
            (state, move) ->
                state.player() != player || strategy(player).at(state).probabilityOf(move) > 0)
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

  /** Where the opponent never leads, any action is best, and the fallback is taken. */
  @Override
  public void forEachBestResponse(int player, BiConsumer<LabelledInfoset, double[]> consumer) {
    if (!bestResponses.containsKey(player)) {
      judge(new VerdictRequest(List.of(1 - player), 1, () -> 0));
    }
    Map<String, Integer> best = Objects.requireNonNull(bestResponses.get(player));
    KeyedStrategy response =
        decision ->
            MoveDistribution.only(
                best.getOrDefault(decision.infoset(), game.hints().fallbackAt(decision)));
    for (InfosetLister.Listed listed : listAll(player, response).values()) {
      consumer.accept(
          listed.infoset(), listed.distribution().byAction(listed.infoset().actions().size()));
    }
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
    if (reached != null) {
      return reached;
    }
    double[] unknown = new double[infoset.actions().size()];
    Arrays.fill(unknown, Double.NaN);
    return new InfosetValues(infoset, 0, false, 0, distribution.byAction(unknown.length), unknown);
  }

  private Map<String, InfosetLister.Listed> listing(int player) {
    return listings.computeIfAbsent(player, absent -> listAll(player, strategy(player)));
  }

  private Map<String, InfosetLister.Listed> listAll(int player, WalkStrategy own) {
    return InfosetLister.list(player, own, pool, Long.MAX_VALUE).orElseThrow();
  }

  private Map<String, InfosetValues> appraisal(int player) {
    return appraisals.computeIfAbsent(player, absent -> appraise(player, Continuation.PROFILE));
  }

  private Map<String, InfosetValues> appraise(int player, Continuation continuation) {
    if (ProfileJudge.playTooMuch(strategies, pool)) {
      throw new BadInputException(
          "these strategies play too much of "
              + game.name()
              + " to be shown infoset by infoset. 'lazycfr evaluate' can judge them.");
    }
    BestResponses responses = new BestResponses(pool, game.hints().bounds());
    BestResponses.Request request =
        BestResponses.Request.against(1 - player, strategy(1 - player), pool);
    int root = pool.freshRoot();
    return pool.run(
        walk ->
            InfosetAppraiser.of(
                responses.newSearch(request, walk), strategy(player), continuation, root));
  }
}
