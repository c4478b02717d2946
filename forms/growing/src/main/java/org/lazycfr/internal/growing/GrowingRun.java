package org.lazycfr.internal.growing;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.EvaluationSchedule;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * The phases of one run. Each round is a round of some phase's solver. The long walks come before a
 * phase's first round and before its last, and change nothing until they are over. So a round can
 * be given up at any moment, and be played again with the same result.
 */
final class GrowingRun implements FormRun, EvaluationSchedule {

  /**
   * Responses that only confirm a result which rests on guessed payoff bounds get a quarter of the
   * work at most, until the target is near.
   */
  private static final int NODES_PER_CONFIRMING_NODE = 3;

  /** A NashConv under so many times the game's resolution may be mostly rounding. */
  private static final double NOISE = 1e4;

  private final GrowingGame game;
  private final RunParts parts;
  private final WalkPool pool;
  private final FallbackContest contest;

  private @Nullable Phase phase;

  /** The run's result, whose walks were exact, and its value. */
  private BoundedProfile best;

  private double value;
  private boolean isDue;
  private boolean hasWarned;

  /** While progress is being reported, the nodes of the walks that are under way. */
  private long walking;

  private long restrictedHistories;

  // The solvers' work in the phases that have ended.
  private long solverNodes;
  private long infosetUpdates;

  /** Until so many nodes are touched, a result is confirmed only if it meets the target. */
  private long nextConfirmation;

  GrowingRun(GrowingGame game, RunParts parts) {
    this.game = game;
    this.parts = parts;
    pool = new WalkPool(game, game.budget(), parts.workers().count(), this::pulse);
    contest = new FallbackContest(game.hints(), pool.infosets());
    best = BoundedProfile.unknown(Fallback.USUAL);
    // A checkpoint has the rules' numbers for the whole run, so rules must exist from the start.
    new Phase(RestrictedGame.empty(), parts);
  }

  @Override
  public void playRound(long round) {
    WalkPool.Totals before = pool.totals();
    DoubleOracle oracle = contest.current();
    try {
      Phase current = phase == null ? begin(oracle) : phase;
      if (current.isSolved()) {
        end(current, oracle);
      } else {
        phase = current;
        oracle.playRound(current, parts.target(), game.resolution());
      }
    } catch (CancellationException e) {
      pool.setTotals(before);
      throw e;
    } catch (OutOfMemoryError e) {
      phase = null;
      pool.forget();
      throw new Outgrown();
    }
  }

  private void pulse(long walked) {
    walking = walked;
    try {
      parts.checkForStop();
    } finally {
      walking = 0;
    }
  }

  private Phase begin(DoubleOracle oracle) {
    int root = pool.freshRoot();
    return new Phase(
        pool.run(walk -> RestrictedGame.of(root, oracle.restrictions(), walk, parts.usesLabels())),
        parts);
  }

  private void end(Phase ended, DoubleOracle oracle) {
    double floor = oracle.floor(parts.target(), pool.totals().extremes());
    List<List<MoveDistribution>> averages = new ArrayList<>();
    List<SparseStrategy> strategies = new ArrayList<>();
    for (int player = 0; player < 2; player++) {
      double[] plan = ended.averagePlan(player);
      averages.add(ended.game().sparse(player, plan, floor));
      strategies.add(oracle.strategyWith(ended.game(), player, plan, floor));
    }

    List<BestResponses.Response> responses =
        respond(
            oracle,
            strategies,
            game.hints().bounds().or(() -> Optional.of(pool.totals().extremes())));

    BoundedProfile promising =
        oracle.promising().improvedBy(BoundedProfile.of(strategies, responses));
    long beforeConfirming = nodesTouched();
    boolean confirms = game.hints().bounds().isEmpty() && isWorthConfirming(promising);
    if (confirms) {
      promising =
          BoundedProfile.of(
              promising.strategies(), respond(oracle, promising.strategies(), Optional.empty()));
    }
    BoundedProfile improved =
        confirms || game.hints().bounds().isPresent() ? best.improvedBy(promising) : best;
    value =
        improved.equals(best)
            ? value
            : Playout.value(
                improved.strategies().stream().map(SparseStrategy::forWalks).toList(), pool);

    // Nothing from here on can be given up.
    best = improved;
    if (confirms) {
      nextConfirmation =
          nodesTouched() + NODES_PER_CONFIRMING_NODE * (nodesTouched() - beforeConfirming);
    }
    ended.playLastRound();
    phase = null;
    solverNodes += ended.solver().nodesTouched();
    infosetUpdates += ended.solver().infosetUpdates();
    restrictedHistories = ended.game().compiled().histories().size();
    oracle.grow(ended.game(), averages, responses, promising, nodesTouched() - contest.nodes());
    contest.passTurn();
    warnOfStall();
    isDue = true;
  }

  private List<BestResponses.Response> respond(
      DoubleOracle oracle, List<SparseStrategy> strategies, Optional<PayoffBounds> pruningBounds) {
    return new BestResponses(pool, pruningBounds).to(oracle.requests(strategies));
  }

  private boolean isWorthConfirming(BoundedProfile promising) {
    return !hasProfile()
        || (promising.nashConv() < best.nashConv() && promising.nashConv() <= parts.target())
        || (promising.nashConv() < 0.9 * best.nashConv() && nodesTouched() >= nextConfirmation);
  }

  private void warnOfStall() {
    // Near the limit of doubles, the run loop says why NashConv does not fall.
    if (contest.isStalled() && !hasWarned && best.nashConv() > NOISE * game.resolution()) {
      hasWarned = true;
      game.watcher()
          .warn(
              "the bounds on the value of %s have stopped closing, at %s. Other fallbacks now get half of the work. It may help to give the Game a fallback() that plays sensibly, or to build the game with --form histories in a larger heap: see docs/large-games.md"
                  .formatted(game.name(), describeBounds()));
    }
  }

  private String describeBounds() {
    return String.format(Locale.ROOT, "%.5g to %.5g", best.low(), best.high());
  }

  @Override
  public long nodesTouched() {
    return pool.totals().nodes()
        + solverNodes
        + (phase == null ? 0 : phase.solver().nodesTouched());
  }

  @Override
  public long infosetUpdates() {
    return infosetUpdates + (phase == null ? 0 : phase.solver().infosetUpdates());
  }

  @Override
  public EvaluationSchedule schedule() {
    return this;
  }

  /** An evaluation is due after each phase. */
  @Override
  public boolean isDue(long work) {
    return isDue;
  }

  @Override
  public void advancePast(long work) {
    isDue = false;
  }

  @Override
  public boolean hasProfile() {
    return Double.isFinite(best.nashConv());
  }

  @Override
  public Evaluation evaluate() {
    return Evaluation.between(best.low(), value, best.high());
  }

  @Override
  public Map<String, Double> measures() {
    Evaluation result = evaluate();
    return ImmutableMap.of(
        "value_low",
        result.guarantee(0),
        "value_high",
        0 - result.guarantee(1),
        "phases",
        (double) contest.phases(),
        "restricted_histories",
        (double) restrictedHistories);
  }

  @Override
  public Optional<String> status() {
    return Optional.of(
        "phase "
            + (contest.phases() + 1)
            + (hasProfile() ? ", value from " + describeBounds() : "")
            + (contest.isStalled() ? " (stalled)" : "")
            + (walking > 0 ? String.format(Locale.ROOT, ", %,d nodes into a walk", walking) : ""));
  }

  @Override
  public StrategyProfile profile() {
    return new WalkedProfile(
        game, best.strategies().stream().map(strategy -> strategy.byKey(game.hints())).toList());
  }

  @Override
  public GameRestriction restriction() {
    return new RestrictionAround(best.strategies(), game, pool);
  }

  @Override
  public double resolution() {
    return game.resolution();
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    CheckpointCodec codec = new CheckpointCodec(checkpoint);
    contest.transfer(codec);
    best = best.transfer(codec, pool.infosets());
    value = codec.transfer(value);
    // The oracles count the phases too, but the format has a place for them here.
    codec.transfer(contest.phases());
    restrictedHistories = codec.transfer(restrictedHistories);
    solverNodes = codec.transfer(solverNodes);
    infosetUpdates = codec.transfer(infosetUpdates);
    nextConfirmation = codec.transfer(nextConfirmation);
    WalkPool.Totals totals = pool.totals();
    WalkPool.Totals saved =
        new WalkPool.Totals(
            codec.transfer(totals.nodes()),
            new PayoffBounds(
                codec.transfer(totals.extremes().least()),
                codec.transfer(totals.extremes().greatest())));
    if (codec.transfer(phase != null)) {
      Phase current = phase == null ? begin(contest.current()) : phase;
      current.transfer(codec);
      phase = current;
    }
    pool.setTotals(saved);
  }

  @Override
  public void close() {
    pool.close();
  }
}
