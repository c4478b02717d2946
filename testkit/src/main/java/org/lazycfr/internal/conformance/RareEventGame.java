package org.lazycfr.internal.conformance;

import java.util.List;
import java.util.stream.Stream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;

/**
 * A game of ever rarer events, each followed by an obvious choice. A policy that starves an infoset
 * never learns it.
 */
final class RareEventGame implements Game {
  /** Each event happens once in so many plays. */
  static final List<Integer> ODDS = List.of(10, 100, 1000, 10_000);

  static final int WINNING_ACTION = 1;

  /**
   * Infoset 0 is the opening move, which is there because roots are updated whatever the policy
   * says.
   */
  static int infosetAfter(int event) {
    return 1 + event;
  }

  @Override
  public String name() {
    return "rare-events";
  }

  @Override
  public String description() {
    return "Obvious choices that are seldom reached";
  }

  @Override
  public State root(Arguments arguments) {
    double nothing = 1 - ODDS.stream().mapToDouble(odds -> 1.0 / odds).sum();
    List<Integer> outcomes = Stream.concat(ODDS.stream(), Stream.of(0)).toList();
    State events =
        State.chance(
            outcomes,
            odds -> odds == 0 ? nothing : 1.0 / odds,
            odds ->
                odds == 0
                    ? State.terminal(0)
                    : State.decision(0, "event " + odds, List.of(0.0, 1.0), State::terminal));
    return State.decision(0, "opening", List.of("play"), move -> events);
  }
}
