package org.lazycfr.internal.foreign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lazycfr.api.State;

/**
 * Makes the states of a game that is written in another language. Each <i>kind</i> of state, such
 * as an infoset or a payoff, is described once, and is then known by its number.
 */
public final class ForeignStates {
  private record Move(int place, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  /** It makes a state from the states after its moves. */
  private record Kind(int moves, Function<IntFunction<State>, State> maker) {}

  /** A whole game's histories in depth-first order, with where each one's subtree ends. */
  @SuppressWarnings("ArrayRecordComponent") // The arrays are never compared.
  private record Tree(List<Kind> kinds, int[] numbers, int[] ends) {
    State stateOf(int history) {
      return kinds.get(numbers[history]).maker().apply(move -> stateOf(child(history, move)));
    }

    int child(int history, int move) {
      int child = history + 1;
      for (int earlier = 0; earlier < move; earlier++) {
        child = ends[child];
      }
      return child;
    }
  }

  private final List<Kind> kinds = Collections.synchronizedList(new ArrayList<>());

  public int addLeaf(double payoff) {
    State leaf = State.terminal(payoff);
    return add(new Kind(0, next -> leaf));
  }

  public int addChance(List<String> labels, double[] probabilities) {
    List<Move> moves = movesOf(labels);
    return add(
        new Kind(
            moves.size(),
            next ->
                State.chance(
                    moves, move -> probabilities[move.place()], move -> next.apply(move.place()))));
  }

  public int addDecision(int player, String key, List<String> labels) {
    List<Move> moves = movesOf(labels);
    return add(
        new Kind(
            moves.size(),
            next -> State.decision(player, key, moves, move -> next.apply(move.place()))));
  }

  /** A state whose successors are made when they are asked for. */
  public State state(int kind, IntFunction<State> next) {
    return kinds.get(kind).maker().apply(next);
  }

  /** The root of a whole game, from the kinds of its histories in depth-first order. */
  public State root(int[] numbers) {
    Tree tree = new Tree(List.copyOf(kinds), numbers, new int[numbers.length]);
    for (int history = numbers.length - 1; history >= 0; history--) {
      tree.ends()[history] = tree.child(history, tree.kinds().get(numbers[history]).moves());
    }
    return tree.stateOf(0);
  }

  private synchronized int add(Kind kind) {
    kinds.add(kind);
    return kinds.size() - 1;
  }

  private static List<Move> movesOf(List<String> labels) {
    return IntStream.range(0, labels.size()).mapToObj(i -> new Move(i, labels.get(i))).toList();
  }
}
