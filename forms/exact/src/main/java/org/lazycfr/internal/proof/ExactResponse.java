package org.lazycfr.internal.proof;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameRestriction;

/**
 * A best response in the whole game, found in whole numbers from the game's own states. It takes
 * all of the responder's actions, and those of the opponent that the strategy plays. Values are the
 * responder's payoffs times the reach of chance and the strategy. If the game bounds its payoffs,
 * the response leaves out what cannot beat the best so far.
 */
public final class ExactResponse {

  /** A strategy: the probability of each move of a decision. */
  @FunctionalInterface
  public interface InFractions {
    List<BigFraction> at(State decision);
  }

  /**
   * What a best response earns from some point on.
   *
   * @param departures where it takes another action than the one that it tried first
   */
  private record Reply(Amount value, List<GameRestriction.Action> departures) {}

  /** What a strategy wins at least, with the departures of a response that holds it to that. */
  public record Guarantee(BigFraction value, List<GameRestriction.Action> departures) {}

  /**
   * The strategy's last move on a path, with the probability that it plays all its moves so far.
   */
  private record Sequence(String key, int move, Amount plan) {}

  private record Decision(Sequence parent, List<Sequence> moves) {}

  private record History(State state, Amount chance, Sequence sequence) {}

  private final int responder;
  private final InFractions strategy;
  private final InFractions triedFirst;
  private final GameNumbers numbers;
  private final Optional<PayoffBounds> bounds;
  private final Optional<Amount> ceiling;

  private final Map<String, Decision> decisions = new HashMap<>();
  private final IdentityHashMap<List<BigFraction>, List<Amount>> chances = new IdentityHashMap<>();
  private BigInteger planUnit = BigInteger.ONE;

  ExactResponse(
      int player,
      InFractions strategy,
      InFractions triedFirst,
      GameNumbers numbers,
      Optional<PayoffBounds> bounds) {
    responder = 1 - player;
    this.strategy = strategy;
    this.triedFirst = triedFirst;
    this.numbers = numbers;
    this.bounds = bounds;

    ceiling = bounds.map(both -> forResponder(responder == 0 ? both.greatest() : both.least()));
  }

  /** It recurses as deep as the game. */
  Guarantee guaranteeFrom(State root) {
    History start = new History(root, Amount.ONE, new Sequence("", -1, Amount.ONE));
    Reply reply = Objects.requireNonNull(replyFrom(List.of(start), null));
    return new Guarantee(reply.value().negated().toFraction(), reply.departures());
  }

  /**
   * Follows the histories until each has ended or is the responder's, and responds there. It is
   * null only if the responder cannot earn more than what is needed.
   */
  private @Nullable Reply replyFrom(List<History> histories, @Nullable Amount needed) {
    Map<String, List<History>> infosets = new LinkedHashMap<>();
    Amount value = Amount.ZERO;
    for (History history : histories) {
      value = value.plus(follow(history, infosets));
    }
    List<Amount> mostAt = infosets.values().stream().map(this::mostAt).toList();
    Amount mostLater = mostAt.stream().reduce(Amount.ZERO, Amount::plus);
    List<GameRestriction.Action> departures = new ArrayList<>();
    int place = 0;
    for (List<History> infoset : infosets.values()) {
      Amount most = mostAt.get(place++);
      mostLater = mostLater.minus(most);
      Reply best =
          bestAt(
              infoset,
              most,
              needed == null || ceiling.isEmpty() ? null : needed.minus(value).minus(mostLater));
      if (best == null) {
        return null;
      }
      value = value.plus(best.value());
      departures.addAll(best.departures());
    }
    return new Reply(value, departures);
  }

  /** Null only if no action earns more than what is needed. */
  private @Nullable Reply bestAt(List<History> infoset, Amount most, @Nullable Amount needed) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    State any = infoset.get(0).state();
    int first = Math.max(0, Iterables.indexOf(triedFirst.at(any), each -> each.signum() > 0));
    Reply best = null;
    Amount toBeat = needed;
    for (int turn = 0;
        turn < any.moves() && (toBeat == null || ceiling.isEmpty() || most.exceeds(toBeat));
        turn++) {
      int move = turn == 0 ? first : turn <= first ? turn - 1 : turn;
      Reply reply = replyFrom(after(infoset, move), toBeat);
      if (reply != null && (toBeat == null || reply.value().exceeds(toBeat))) {
        best = reply;
        toBeat = reply.value();
        if (move != first) {
          best.departures().add(new GameRestriction.Action(responder, any.infoset(), move, first));
        }
      }
    }
    return best;
  }

  /** What the responder earns at most from an infoset on, if the game has bounds. */
  private Amount mostAt(List<History> infoset) {
    if (ceiling.isEmpty()) {
      return Amount.ZERO;
    }
    Amount reach = Amount.ZERO;
    for (History history : infoset) {
      reach = reach.plus(reachOf(history));
    }
    return reach.times(ceiling.get());
  }

  private static List<History> after(List<History> infoset, int move) {
    List<History> next = new ArrayList<>(infoset.size());
    for (History history : infoset) {
      next.add(new History(history.state().next(move), history.chance(), history.sequence()));
    }
    return next;
  }

  /**
   * Returns what the leaves on the way earn, and adds the responder's next decisions to the map.
   */
  private Amount follow(History history, Map<String, List<History>> infosets) {
    State state = history.state();
    if (state.kind() == State.Kind.TERMINAL) {
      return atLeaf(state.payoff(), history);
    }
    Amount value = Amount.ZERO;
    if (state.kind() == State.Kind.CHANCE) {
      List<Amount> odds =
          chances.computeIfAbsent(
              numbers.chance(state.moves(), state::probability),
              fractions -> Amount.inOneUnit(fractions, BigInteger.ONE));
      for (int move = 0; move < state.moves(); move++) {
        if (!odds.get(move).isZero()) {
          value =
              value.plus(
                  follow(
                      new History(
                          state.next(move),
                          history.chance().times(odds.get(move)),
                          history.sequence()),
                      infosets));
        }
      }
    } else if (state.player() == responder) {
      infosets.computeIfAbsent(state.infoset(), key -> new ArrayList<>()).add(history);
    } else {
      for (Sequence played : movesAt(state, history.sequence())) {
        value =
            value.plus(
                follow(new History(state.next(played.move()), history.chance(), played), infosets));
      }
    }
    return value;
  }

  private Amount atLeaf(double payoff, History history) {
    if (bounds.isPresent()
        && !(payoff >= bounds.get().least() && payoff <= bounds.get().greatest())) {
      throw new BadInputException("the payoff " + payoff + " is outside the game's own bounds");
    }
    return payoff == 0
        ? Amount.ZERO
        : history.chance().times(forResponder(payoff)).times(history.sequence().plan());
  }

  /** The moves that the strategy plays. */
  private List<Sequence> movesAt(State state, Sequence parent) {
    Decision decision = decisions.computeIfAbsent(state.infoset(), key -> decide(state, parent));
    if (!decision.parent().equals(parent)) {
      throw new BadInputException(
          "the game has imperfect recall: player %s comes to infoset '%s' by different moves of its own"
              .formatted(state.player(), state.infoset()));
    }
    return decision.moves();
  }

  private Decision decide(State state, Sequence parent) {
    List<BigFraction> mix = strategy.at(state);
    BigFraction total = mix.stream().reduce(BigFraction.ZERO, BigFraction::add);
    if (mix.size() != state.moves()
        || !total.equals(BigFraction.ONE)
        || mix.stream().anyMatch(each -> each.signum() < 0)) {
      throw new BadInputException(
          "at infoset '%s' of player %s, the probabilities must be at least 0 and add up to exactly 1, but are %s"
              .formatted(state.infoset(), state.player(), mix));
    }
    int only = mix.indexOf(BigFraction.ONE);
    if (only >= 0) {
      return new Decision(parent, List.of(new Sequence(state.infoset(), only, parent.plan())));
    }
    BigFraction before = parent.plan().toFraction();
    List<Amount> plans = Amount.inOneUnit(mix.stream().map(before::multiply).toList(), planUnit);
    planUnit = plans.get(0).unit();
    return new Decision(
        parent,
        IntStream.range(0, mix.size())
            .filter(move -> !plans.get(move).isZero())
            .mapToObj(move -> new Sequence(state.infoset(), move, plans.get(move)))
            .toList());
  }

  private Amount forResponder(double payoff) {
    Amount amount = Amount.of(numbers.payoff(payoff));
    return responder == 0 ? amount : amount.negated();
  }

  private static Amount reachOf(History history) {
    return history.chance().times(history.sequence().plan());
  }
}
