package org.lazycfr.internal.histories;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.histories.PathChecker.History;

/**
 * All that the compiler needs of some states that follow each other in a depth-first walk. Writing
 * it runs the game's own code, and needs nothing from the states before, so any thread can do that.
 */
final class Transcript {
  /** Few enough for a transcript to stay in cache until it is read. */
  private static final int MOST_STATES = 1 << 13;

  /** The subtrees after some moves of a history. */
  record Subtrees(History parent, int from, int to) {}

  /** For each state, its actor and its moves, as a {@link FlatHistoryTree#detail}. */
  final IntArrayList states = new IntArrayList();

  /** Each leaf's payoff, and each random event's probabilities. */
  final DoubleArrayList numbers = new DoubleArrayList();

  // For each decision.
  final EncodedKeys keys = new EncodedKeys();
  final IntArrayList labelHashes = new IntArrayList();

  /** What went wrong after the last of the states. An earlier fault must be reported first. */
  @Nullable Throwable failure;

  private final String name;

  Transcript(String name) {
    this.name = name;
  }

  /** Writes down the root, and returns what is left of the game. */
  List<Subtrees> write(State root) {
    History start = add(root, null, 0);
    return start == null ? List.of() : List.of(new Subtrees(start, 0, root.moves()));
  }

  /** Starts anew with the first of these states, and returns the others, in order and in parts. */
  List<Subtrees> write(Subtrees work) {
    states.clear();
    numbers.clear();
    keys.clear();
    labelHashes.clear();
    try {
      return walk(work);
    } catch (RuntimeException | Error e) {
      failure = e;
      return List.of();
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private List<Subtrees> walk(Subtrees work) {
    List<Subtrees> rest = new ArrayList<>();
    History history = work.parent();
    int move = work.from();
    while (true) {
      int end = history == work.parent() ? work.to() : history.state().moves();
      if (move < end && states.size() < MOST_STATES) {
        History child = add(history.state().next(move), history, move);
        move = child == null ? move + 1 : 0;
        history = child == null ? history : child;
        continue;
      }
      addHalves(history, move, end, rest);
      History parent = history.parent();
      if (history == work.parent() || parent == null) {
        return rest;
      }
      move = history.move() + 1;
      history = parent;
    }
  }

  /** Halving lets threads share a history that has many small subtrees. */
  private static void addHalves(History history, int from, int to, List<Subtrees> parts) {
    int middle = (from + to) / 2;
    if (from < middle) {
      parts.add(new Subtrees(history, from, middle));
    }
    if (middle < to) {
      parts.add(new Subtrees(history, middle, to));
    }
  }

  /** Checks a state and writes it down. Returns its history, unless it is a leaf. */
  private @Nullable History add(State state, @Nullable History parent, int move) {
    int depth = parent == null ? 0 : parent.depth() + 1;
    if (state == null) {
      throw StateRules.nullAfter(new History(state, parent, move, depth).path());
    }
    Optional<String> fault = StateRules.fault(state, depth);
    if (fault.isPresent()) {
      throw StateRules.broken(name, fault.get(), new History(state, parent, move, depth).path());
    }
    if (state.kind() == State.Kind.TERMINAL) {
      numbers.add(state.payoff());
      states.add(HistoryTree.TERMINAL);
      return null;
    }
    if (state.kind() == State.Kind.CHANCE) {
      for (int outcome = 0; outcome < state.moves(); outcome++) {
        numbers.add(state.probability(outcome));
      }
      states.add(FlatHistoryTree.detail(HistoryTree.CHANCE, state.moves()));
    } else {
      labelHashes.add(InfosetSignature.ofLabels(state));
      keys.add(state.infoset());
      states.add(FlatHistoryTree.detail(state.player(), state.moves()));
    }
    return new History(state, parent, move, depth);
  }
}
