package org.lazycfr.internal.histories;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.numbered.SequenceWeights;

/** A built game as its own restriction: every action is allowed. */
final class WholeGame implements GameRestriction {
  private final FlatGame game;
  private final double[][] plans = new double[2][];

  WholeGame(FlatGame game, SequenceWeights strategies) {
    this.game = game;
    for (int player = 0; player < 2; player++) {
      plans[player] = new double[game.sequenceCount(player)];
      strategies.write(player, plans[player]);
      SequenceForm.toPlan(game.infosets(player), plans[player]);
    }
  }

  @Override
  public State root() {
    return game.root();
  }

  @Override
  public Optional<PayoffBounds> bounds() {
    return Optional.empty();
  }

  @Override
  public CompiledGame game() {
    return game;
  }

  @Override
  public String key(int player, int infoset) {
    return game.names().orElseThrow().key(player, infoset);
  }

  @Override
  public int[] moves(int player, int infoset) {
    return IntStream.range(0, game.actions(player, infoset)).toArray();
  }

  @Override
  public double[] plan(int player) {
    return plans[player];
  }

  @Override
  public void adopt(int player, double[] plan) {
    plans[player] = plan;
  }

  @Override
  public double[] guarantees() {
    Evaluation result = profile().evaluate();
    return new double[] {result.guarantee(0), result.guarantee(1)};
  }

  @Override
  public Function<State, double[]> strategyOutside(int player) {
    return decision -> {
      throw new BadInputException(
          "the game is not the same on every walk: infoset '%s' was not there when it was compiled"
              .formatted(decision.infoset()));
    };
  }

  @Override
  public boolean widen(List<Action> actions) {
    return false;
  }

  @Override
  public StrategyProfile profile() {
    double[][] now = plans.clone();
    return game.profile(
        (player, weights) -> System.arraycopy(now[player], 0, weights, 0, weights.length));
  }
}
