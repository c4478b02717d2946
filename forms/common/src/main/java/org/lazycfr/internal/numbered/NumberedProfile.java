package org.lazycfr.internal.numbered;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.UnsolvedPlay;

/**
 * A pair of strategies in a game that is built: a behaviour, with the game that numbers its
 * infosets.
 */
public final class NumberedProfile implements StrategyProfile {
  private final NumberedGame game;
  private final Behaviour behaviour;
  private final Supplier<Evaluation> evaluation;
  private final Map<Integer, Function<String, Optional<LabelledInfoset>>> finders = new HashMap<>();

  NumberedProfile(NumberedGame game, Behaviour behaviour) {
    this.game = game;
    this.behaviour = behaviour;
    evaluation = Suppliers.memoize(() -> Evaluator.once(game, behaviour));
  }

  NumberedGame game() {
    return game;
  }

  public Behaviour behaviour() {
    return behaviour;
  }

  @Override
  public Evaluation evaluate() {
    return evaluation.get();
  }

  @Override
  public void forEachInfoset(int player, Consumer<LabelledInfoset> consumer) {
    game.forEachInfoset(player, consumer);
  }

  @Override
  public Optional<LabelledInfoset> find(int player, String key) {
    return finders.computeIfAbsent(player, game::finder).apply(key);
  }

  @Override
  public double probability(LabelledInfoset infoset, int action) {
    return behaviour.probability(infoset.player(), infoset.infoset(), action);
  }

  @Override
  public void appraise(
      int player, Continuation continuation, int streets, Consumer<InfosetValues> consumer) {
    game.appraise(behaviour, player, continuation, streets, consumer);
  }

  @Override
  public Predicate<LabelledInfoset> reached(int player, int streets) {
    BitSet reached = game.reached(behaviour, player, streets);
    return infoset -> reached.get(infoset.infoset());
  }

  @Override
  public UnsolvedPlay unsolved() {
    return new UnsolvedInfosets(game, behaviour);
  }

  @Override
  public long sequencesWithin(int streets) {
    return game.sequencesWithin(streets);
  }

  @Override
  public Position start() {
    return game.root(behaviour);
  }

  @Override
  public StrategyProfile snapshot() {
    return new NumberedProfile(game, behaviour.snapshot());
  }
}
