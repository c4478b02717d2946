package org.lazycfr.internal.histories;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/**
 * Checks each state of a game as a walk makes it, so that a broken rule is reported with its path.
 * It keeps a history of each infoset that it meets, and so is for small parts of a game.
 */
public final class PathChecker {

  /** A history, with a digest of each player's own moves in it. */
  record CheckedHistory(
      State state, @Nullable CheckedHistory before, int move, int depth, long past0, long past1) {
    long past() {
      return state.player() == 0 ? past0 : past1;
    }

    String path() {
      List<String> labels = new ArrayList<>();
      for (CheckedHistory step = this; step.before != null; step = step.before) {
        labels.add(step.before.state.label(step.move));
      }
      return StateRules.describe(Lists.reverse(labels));
    }
  }

  private final String name;
  private final GameHints hints;

  private final List<Map<String, CheckedHistory>> firstHistories =
      List.of(new HashMap<>(), new HashMap<>());

  public PathChecker(String name, GameHints hints) {
    this.name = name;
    this.hints = hints;
  }

  /**
   * Checks the states that some moves lead through, and returns the labels of those moves.
   *
   * @throws BadInputException if one breaks a rule, as do the methods below
   */
  public String follow(State root, IntList moves) {
    CheckedHistory history = start(root);
    for (int step = 0; step < moves.size(); step++) {
      history = after(history, moves.getInt(step));
    }
    return history.path();
  }

  /** Checks the hints at every history of a game that is built. */
  public static void checkHints(String name, GameHints hints, FlatGame game) {
    HistoryTree tree = game.histories();
    List<Int2IntMap> fallbacks = List.of(new Int2IntOpenHashMap(), new Int2IntOpenHashMap());
    for (StateWalk walk = new StateWalk(game.root()); walk.advance(); ) {
      State state = walk.state();
      Optional<String> fault = hints.faultAt(state);
      if (fault.isEmpty() && state.kind() == State.Kind.DECISION) {
        int fallback = hints.fallbackAt(state);
        if (fallbacks
                .get(state.player())
                .computeIfAbsent(tree.infoset(walk.history()), (int absent) -> fallback)
            != fallback) {
          fault = Optional.of(unsteadyFallback(state));
        }
      }
      if (fault.isPresent()) {
        throw StateRules.broken(name, fault.get(), walk.describePath());
      }
    }
  }

  private static String unsteadyFallback(State decision) {
    return "the fallback differs within infoset '"
        + decision.infoset()
        + "' of player "
        + decision.player();
  }

  CheckedHistory start(State root) {
    return checked(new CheckedHistory(root, null, 0, 0, 0, 0));
  }

  CheckedHistory after(CheckedHistory history, int move) {
    State from = history.state();
    long past = HashCommon.mix(history.past() + from.infoset().hashCode()) + move + 1;
    CheckedHistory next =
        new CheckedHistory(
            from.next(move),
            history,
            move,
            history.depth() + 1,
            from.player() == 0 ? past : history.past0(),
            from.player() == 1 ? past : history.past1());
    if (next.state() == null) {
      throw StateRules.nullAfter(next.path());
    }
    return checked(next);
  }

  private CheckedHistory checked(CheckedHistory history) {
    State state = history.state();
    Optional<String> fault =
        StateRules.fault(state, history.depth()).or(() -> hints.faultAt(state));
    if (fault.isPresent()) {
      throw StateRules.broken(name, fault.get(), history.path());
    }
    if (state.kind() == State.Kind.DECISION) {
      CheckedHistory first =
          firstHistories.get(state.player()).putIfAbsent(state.infoset(), history);
      if (first != null) {
        compare(first, history);
      }
    }
    return history;
  }

  private void compare(CheckedHistory first, CheckedHistory second) {
    State one = first.state();
    State other = second.state();
    if (first.past() != second.past()
        || InfosetDraft.hashLabels(one) != InfosetDraft.hashLabels(other)) {
      throw StateRules.unlike(name, one, first.path(), other, second.path());
    }
    if (hints.fallbackAt(one) != hints.fallbackAt(other)) {
      throw StateRules.broken(name, unsteadyFallback(one), first.path() + " and " + second.path());
    }
  }
}
