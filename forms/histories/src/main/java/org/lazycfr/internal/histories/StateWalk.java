package org.lazycfr.internal.histories;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;

/** Walks a game's states depth first, parents first, with its own stack instead of recursion. */
public final class StateWalk {
  private State[] states = new State[32];
  private int[] moves = new int[32];
  private int[] firstChildren = new int[32];
  private int depth;
  private int histories = 1;
  private boolean started;

  public StateWalk(State root) {
    states[0] = root;
  }

  /** Goes to the next state, the root at first. Returns false when there is none. */
  public boolean advance() {
    if (!started) {
      started = true;
      return true;
    }
    moves[depth] = -1;
    firstChildren[depth] = histories;
    histories += states[depth].moves();
    while (++moves[depth] >= states[depth].moves()) {
      if (--depth < 0) {
        return false;
      }
    }
    State next = states[depth].next(moves[depth]);
    if (++depth == states.length) {
      states = Arrays.copyOf(states, 2 * depth);
      moves = Arrays.copyOf(moves, 2 * depth);
      firstChildren = Arrays.copyOf(firstChildren, 2 * depth);
    }
    if (next == null) {
      throw StateRules.nullAfter(describePath());
    }
    states[depth] = next;
    return true;
  }

  public State state() {
    return states[depth];
  }

  public int depth() {
    return depth;
  }

  /** The state's number in the compiled {@link HistoryTree}. */
  public int history() {
    return depth == 0 ? 0 : firstChildren[depth - 1] + moves[depth - 1];
  }

  /** Refuses a state that is not the history which an earlier walk compiled here. */
  void requireSameAs(HistoryTree tree, String name) {
    State state = state();
    int history = history();
    boolean same =
        state.moves() == tree.moves(history)
            && switch (state.kind()) {
              case TERMINAL -> state.payoff() == tree.payoff(history);
              case DECISION -> state.player() == tree.actor(history);
              case CHANCE ->
                  tree.actor(history) == HistoryTree.CHANCE
                      && state.probability(0) == tree.probability(history, 0);
            };
    if (!same) {
      throw new BadInputException(
          name
              + " is not the same on a second walk, at "
              + describePath()
              + ". Look for mutable state or unseeded randomness.");
    }
  }

  /** The labels of the moves that led here, for a message. */
  public String describePath() {
    return StateRules.describe(
        IntStream.range(0, depth).mapToObj(step -> states[step].label(moves[step])).toList());
  }
}
