package org.lazycfr.internal.growing;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * The phases of one run. Each round is a round of some phase's solver. The long walks come before a
 * phase's first round and before its last, and change nothing until they are over. So a round can
 * be given up at any moment, and be played again with the same result.
 */
final class GrowingRun implements FormRun, EvaluationSchedule {
  /** Without a hint, two fallbacks take turns for so many phases in all, on equal nodes. */
  private static final int TRIAL_PHASES = 30;

  /**
   * Walks that only confirm a guess get a quarter of the work at most, until the target is near.
   */
  private static final int NODES_PER_CONFIRMING_NODE = 3;

  private final GrowingGame game;
  private final RunParts parts;
  private final Walkers walkers;

  private final List<Growth> growths;

  /** The number of the growth whose turn it is. */
  private int turn;

  private @Nullable Phase phase;

  /** The run's result, whose walks were exact, and its value. */
  private Pair best;

  private double value;
  private boolean isDue;

  /** During a pulse, the nodes of the walks that are under way. */
  private long walking;

  private long phases;
  private long restrictedHistories;

  // Of the phases that have ended.
  private long solverNodes;
  private long infosetUpdates;

  /** The nodes before which no guess is confirmed merely for having improved. */
  private long nextConfirmation;

  GrowingRun(GrowingGame game, RunParts parts) {
    this.game = game;
    this.parts = parts;
    walkers = new Walkers(game, game.room(), parts.workers().count(), this::pulse);
    growths =
        Fallback.candidates(game.hints()).stream()
            .map(fallback -> new Growth(fallback, walkers.infosets()))
            .toList();
    best = Pair.unknown(Fallback.USUAL);
    // A checkpoint has the rules' numbers for the whole run, so rules must exist from the start.
    new Phase(RestrictedGame.empty(), parts);
  }

  @Override
  public void playRound(long round) {
    Walkers.Seen before = walkers.seen();
    Growth growth = growths.get(turn);
    try {
      Phase current = phase == null ? begin(growth) : phase;
      if (current.isSolved()) {
        end(current, growth);
      } else {
        phase = current;
        growth.playRound(current, parts.target(), game.resolution());
      }
    } catch (CancellationException e) {
      walkers.setSeen(before);
      throw e;
    } catch (OutOfMemoryError e) {
      phase = null;
      walkers.forget();
      throw new Outgrown();
    }
  }

  private void pulse(long walked) {
    walking = walked;
    try {
      parts.pulse();
    } finally {
      walking = 0;
    }
  }

  private Phase begin(Growth growth) {
    int root = walkers.freshRoot();
    return new Phase(
        walkers.run(walk -> RestrictedGame.of(root, growth.menus(), walk, parts.usesLabels())),
        parts);
  }

  private void end(Phase ended, Growth growth) {
    double floor = growth.floor(parts.target(), walkers.seen().extremes());
    List<List<Odds>> averages = new ArrayList<>();
    List<SparseStrategy> strategies = new ArrayList<>();
    for (int player = 0; player < 2; player++) {
      double[] plan = ended.averagePlan(player);
      averages.add(ended.game().sparse(player, plan, floor));
      strategies.add(growth.strategyWith(ended.game(), player, plan, floor));
    }

    List<Responses.Answer> responses =
        respond(
            growth,
            strategies,
            game.hints().bounds().or(() -> Optional.of(walkers.seen().extremes())));

    Pair promising = growth.promising().improvedBy(Pair.of(strategies, responses));
    long beforeConfirming = nodesTouched();
    boolean confirms = game.hints().bounds().isEmpty() && isWorthConfirming(promising);
    if (confirms) {
      promising =
          Pair.of(
              promising.strategies(), respond(growth, promising.strategies(), Optional.empty()));
    }
    Pair improved =
        confirms || game.hints().bounds().isPresent() ? best.improvedBy(promising) : best;
    value =
        improved.equals(best)
            ? value
            : Playout.value(
                improved.strategies().stream().map(SparseStrategy::newMover).toList(), walkers);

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
    growth.grow(
        ended.game(),
        averages,
        responses,
        promising,
        nodesTouched() - growths.stream().mapToLong(Growth::nodes).sum());
    passTurn();
    isDue = true;
  }

  private List<Responses.Answer> respond(
      Growth growth, List<SparseStrategy> strategies, Optional<PayoffBounds> cuts) {
    return new Responses(walkers, cuts).to(growth.questions(strategies));
  }

  private boolean isWorthConfirming(Pair promising) {
    return !hasProfile()
        || (promising.nashConv() < best.nashConv() && promising.nashConv() <= parts.target())
        || (promising.nashConv() < 0.9 * best.nashConv() && nodesTouched() >= nextConfirmation);
  }

  /**
   * In the trial, the growth that has had fewer nodes goes next. After it, the better one goes on
   * alone.
   */
  private void passTurn() {
    if (++phases <= TRIAL_PHASES) {
      Comparator<Growth> first =
          phases < TRIAL_PHASES
              ? Comparator.comparingLong(Growth::nodes)
              : Comparator.comparingDouble(growth -> growth.promising().nashConv());
      turn = growths.indexOf(Collections.min(growths, first));
    }
  }

  @Override
  public long nodesTouched() {
    return walkers.seen().nodes()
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

  /** After each phase. */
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
        (double) phases,
        "restricted_histories",
        (double) restrictedHistories);
  }

  @Override
  public Optional<String> status() {
    return Optional.of(
        "phase "
            + (phases + 1)
            + (hasProfile()
                ? String.format(Locale.ROOT, ", value from %.5g to %.5g", best.low(), best.high())
                : "")
            + (walking > 0 ? String.format(Locale.ROOT, ", %,d nodes into a walk", walking) : ""));
  }

  @Override
  public StrategyProfile profile() {
    return new WalkedProfile(
        game, best.strategies().stream().map(strategy -> strategy.byKey(game.hints())).toList());
  }

  @Override
  public double resolution() {
    return game.resolution();
  }

  @Override
  public void transfer(Checkpoint checkpoint) {
    Words words = new Words(checkpoint);
    growths.forEach(growth -> growth.transfer(words, walkers.infosets()));
    turn = words.transfer(turn);
    best = best.transfer(words, walkers.infosets());
    value = words.transfer(value);
    phases = words.transfer(phases);
    restrictedHistories = words.transfer(restrictedHistories);
    solverNodes = words.transfer(solverNodes);
    infosetUpdates = words.transfer(infosetUpdates);
    nextConfirmation = words.transfer(nextConfirmation);
    Walkers.Seen seen = walkers.seen();
    Walkers.Seen saved =
        new Walkers.Seen(
            words.transfer(seen.nodes()),
            new PayoffBounds(
                words.transfer(seen.extremes().least()),
                words.transfer(seen.extremes().greatest())));
    if (words.transfer(phase != null)) {
      Phase current = phase == null ? begin(growths.get(turn)) : phase;
      current.transfer(words);
      phase = current;
    }
    walkers.setSeen(saved);
  }

  @Override
  public void close() {
    walkers.close();
  }
}
