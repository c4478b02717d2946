package org.lazycfr.internal.growing;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * The restricted game of the actions that a pair of strategies plays. It has restrictions of its
 * own, so the run that found the pair stays as it was.
 */
final class RestrictionAround implements GameRestriction {
  /** Multiples of this add up with no rounding. */
  private static final double GRID = 0x1p-30;

  private final GrowingGame whole;
  private final WalkPool pool;

  private final List<Restriction> restrictions = new ArrayList<>();

  private RestrictedGame game;
  private List<BestResponses.Response> responses = List.of();

  RestrictionAround(List<SparseStrategy> strategies, GrowingGame whole, WalkPool pool) {
    this.whole = whole;

    this.pool = pool;
    for (SparseStrategy strategy : strategies) {
      restrictions.add(playedBy(strategy, restrictions.size()));
    }
    game = build();
  }

  private Restriction playedBy(SparseStrategy strategy, int player) {
    Restriction restriction = new Restriction(player, strategy.fallback(), pool.infosets());
    for (int i = 0; i < strategy.infosets().length; i++) {
      int infoset = strategy.infosets()[i].number;
      MoveDistribution played = onGrid(strategy.distributions()[i]);
      restriction.allow(
          Arrays.stream(played.actions())
              .mapToObj(action -> new Restriction.Addition(infoset, "", action, action))
              .toList());
      Objects.requireNonNull(restriction.at(infoset)).average = played;
    }
    return restriction;
  }

  private static MoveDistribution onGrid(MoveDistribution played) {
    double[] rounded =
        Arrays.stream(played.probabilities()).map(each -> GRID * Math.rint(each / GRID)).toArray();
    rounded[Doubles.indexOf(rounded, Doubles.max(rounded))] += 1 - Arrays.stream(rounded).sum();
    return MoveDistribution.of(played.actions(), rounded);
  }

  private RestrictedGame build() {
    int root = pool.freshRoot();
    return pool.run(walk -> RestrictedGame.of(root, restrictions, walk, false));
  }

  private SparseStrategy strategy(int player) {
    return restrictions.get(player).strategyWith(List.of(), List.of());
  }

  @Override
  public State root() {
    return whole.root();
  }

  @Override
  public Optional<PayoffBounds> bounds() {
    return whole.hints().bounds();
  }

  @Override
  public CompiledGame game() {
    return game.compiled();
  }

  @Override
  public String key(int player, int infoset) {
    return game.key(player, infoset);
  }

  @Override
  public int[] moves(int player, int infoset) {
    return game.allowedActions().get(player).get(infoset).actions;
  }

  @Override
  public double[] plan(int player) {
    return game.planOf(player, strategy(player));
  }

  @Override
  public void adopt(int player, double[] plan) {
    InfosetTree tree = game().infosets(player);
    for (int infoset = 0; infoset < tree.size(); infoset++) {
      int first = tree.firstSequence(infoset);
      double[] weights = Arrays.copyOfRange(plan, first, first + tree.actions(infoset));
      if (Doubles.max(weights) > 0) {
        AllowedActions allowed = game.allowedActions().get(player).get(infoset);
        allowed.average = MoveDistribution.of(allowed.actions, weights);
      }
    }
  }

  @Override
  public double[] guarantees() {
    responses =
        new BestResponses(pool, bounds())
            .to(
                Stream.of(0, 1)
                    .map(
                        player ->
                            new BestResponses.Request(
                                player,
                                strategy(1 - player).forWalks(),
                                restrictions.get(player),
                                true))
                    .toList());
    return new double[] {0 - responses.get(1).value(), 0 - responses.get(0).value()};
  }

  @Override
  public Function<State, double[]> strategyOutside(int player) {
    KeyedStrategy byKey = strategy(player).byKey(whole.hints());
    return decision -> byKey.at(decision).byAction(decision.moves());
  }

  @Override
  public boolean widen(List<Action> actions) {
    boolean isWider = false;
    for (int player = 0; player < responses.size(); player++) {
      isWider |= restrictions.get(player).allow(responses.get(player).additions());
    }
    for (Action action : actions) {
      isWider |=
          restrictions
              .get(action.player())
              .allow(
                  List.of(
                      new Restriction.Addition(-1, action.key(), action.move(), action.beside())));
    }
    if (isWider) {
      game = build();
    }
    return isWider;
  }

  @Override
  public StrategyProfile profile() {
    return new WalkedProfile(
        whole, Stream.of(0, 1).map(player -> strategy(player).byKey(whole.hints())).toList());
  }
}
