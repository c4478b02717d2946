package org.lazycfr.engine;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.exact.ExactEquilibrium;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.proof.Proof;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.RunOutcome;
import org.lazycfr.internal.typed.Names;

/** The strategy that a run has come to, and its exact measures. */
@Stable(since = "0.1.0", audience = Stable.Audience.PROGRAMS)
public final class Solution {
  private final RunOutcome outcome;
  private final CurvePoint point;
  private final Optional<ExactEquilibrium> exact;
  private StrategyProfile profile;

  Solution(RunOutcome outcome, StrategyProfile profile, Optional<ExactEquilibrium> exact) {
    this.exact = exact;
    this.outcome = outcome;
    this.point = outcome.last();
    this.profile = profile;
  }

  /**
   * Copies the strategy before the run plays on, since compact form reads it from the run's own
   * memory.
   */
  synchronized void detach() {
    profile = profile.snapshot();
  }

  /**
   * What both players would gain by best responses, added up. It is NaN if a run in growing form
   * was stopped before its first result.
   */
  public double nashConv() {
    return point.nashConv();
  }

  /** Player 0's expected payoff. */
  public double value() {
    return point.value();
  }

  /**
   * The game's value for player 0 in lowest terms, such as {@code -1/18}, if it has been proved.
   */
  public Optional<String> exactValue() {
    return exact.map(proved -> Proof.text(proved.value()));
  }

  /**
   * The fraction in each row of {@link #strategy(int)}, such as {@code 1/3}, or none if no value
   * has been proved.
   */
  public synchronized List<String> exactProbabilities(int player) {
    List<String> fractions = new ArrayList<>();
    exact.ifPresent(
        proved ->
            profile.forEachInfoset(
                Objects.checkIndex(player, 2),
                infoset ->
                    proved
                        .at(infoset, Doubles.toArray(profile.mixAt(infoset).values()))
                        .forEach(each -> fractions.add(Proof.text(each)))));
    return fractions;
  }

  public long rounds() {
    return point.round();
  }

  public long nodesTouched() {
    return point.nodesTouched();
  }

  public StopReason stopReason() {
    return StopReason.valueOf(outcome.reason().name());
  }

  /** Every evaluation, in order. The last is of this strategy. */
  public List<Progress> curve() {
    return outcome.curve().stream().filter(CurvePoint::hasNashConv).map(Progress::new).toList();
  }

  /** The totals of the plugins' own counters, each under {@code plugin.name}. */
  public Map<String, Long> counters() {
    return point.counters();
  }

  /**
   * With the setting {@code profile}, each measure of profile.csv by depth. Otherwise it is empty.
   */
  public Map<String, List<Long>> profile() {
    return point.profile();
  }

  /**
   * The keys of the infosets of player 0 or 1. In growing form, only those that the player's own
   * strategy can lead to.
   */
  public synchronized List<String> infosets(int player) {
    List<String> keys = new ArrayList<>();
    profile.forEachInfoset(Objects.checkIndex(player, 2), infoset -> keys.add(infoset.key()));
    return keys;
  }

  /**
   * The probability of each action at an infoset of player 0 or 1, by label and in the game's
   * order.
   *
   * @throws BadInputException if the player has no such infoset
   */
  public synchronized Map<String, Double> strategy(int player, String infoset) {
    return profile.mixAt(
        profile
            .find(Objects.checkIndex(player, 2), infoset)
            .orElseThrow(
                () -> Names.unknown("infoset of player " + player, infoset, infosets(player))));
  }

  /** The whole strategy of player 0 or 1, at the infosets of {@link #infosets}. */
  public synchronized StrategyTable strategy(int player) {
    return StrategyTable.of(
        profile, each -> profile.forEachInfoset(Objects.checkIndex(player, 2), each));
  }
}
