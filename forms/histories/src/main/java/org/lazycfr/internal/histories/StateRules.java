package org.lazycfr.internal.histories;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.PayoffRules;

/** The rules that every game's states must keep, and the words for a broken one. */
public final class StateRules {
  public static final int MAX_DEPTH = 20_000;
  static final int MAX_MOVES = 1_000_000;
  private static final double PROBABILITY_TOLERANCE = 1e-9;

  private StateRules() {}

  /** What is wrong with a state that so many moves lead to, if anything. */
  public static Optional<String> fault(State state, int depth) {
    if (state.kind() == State.Kind.TERMINAL) {
      return PayoffRules.fault(state.payoff());
    }
    if (depth >= MAX_DEPTH) {
      return Optional.of(
          "the game never ends, or is deeper than the limit of " + MAX_DEPTH + " moves");
    }
    if (state.moves() > MAX_MOVES) {
      return Optional.of("a state has " + state.moves() + " moves, past the limit of " + MAX_MOVES);
    }
    return state.kind() == State.Kind.CHANCE ? chanceFault(state) : decisionFault(state);
  }

  private static Optional<String> chanceFault(State state) {
    double total = 0;
    for (int move = 0; move < state.moves(); move++) {
      double probability = state.probability(move);
      if (!(probability >= 0)) {
        return Optional.of(
            "the probability of '%s' is %s, which is negative or not a number"
                .formatted(state.label(move), probability));
      }
      total += probability;
    }
    return Math.abs(total - 1) > PROBABILITY_TOLERANCE
        ? Optional.of("chance probabilities must add up to 1, but add up to " + total)
        : Optional.empty();
  }

  private static Optional<String> decisionFault(State state) {
    if (state.player() != 0 && state.player() != 1) {
      return Optional.of("players are numbered 0 and 1, but player " + state.player() + " moves");
    }
    if (state.infoset() == null) {
      return Optional.of("a decision has null for its infoset key");
    }
    return state.moves() == 0 ? Optional.of("a decision has no action") : Optional.empty();
  }

  static BadInputException broken(String game, String fault, String path) {
    return new BadInputException(game + ": " + fault + ", at " + path);
  }

  static BadInputException nullAfter(String path) {
    return new BadInputException("the game gives null for a state, after " + path);
  }

  /** The labels of moves from the root, with the middle of a long path left out. */
  static String describe(List<String> path) {
    List<String> labels = new ArrayList<>(path);
    if (labels.size() > 30) {
      labels.subList(20, labels.size() - 9).clear();
      labels.add(20, "(" + (path.size() - 29) + " more)");
    }
    return labels.isEmpty() ? "[the root]" : "[" + String.join(" > ", labels) + "]";
  }
}
