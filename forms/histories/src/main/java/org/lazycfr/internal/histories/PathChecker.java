package org.lazycfr.internal.histories;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * Checks the states along some paths through a game, and reports a broken rule with its path. It
 * keeps a history of each infoset that it meets, and so is for small parts of a game.
 */
public final class PathChecker {
  /** A state, with the history and the move that led to it. */
  record History(State state, @Nullable History parent, int move, int depth) {
    String path() {
      List<String> labels = new ArrayList<>();
      for (History step = this; step.parent != null; step = step.parent) {
        labels.add(step.parent.state.label(step.move));
      }
      return StateRules.describe(Lists.reverse(labels));
    }
  }

  private record KnownInfoset(int number, long signature, History first) {}

  private final String name;
  private final GameHints hints;
  private final List<Map<String, KnownInfoset>> byKey = List.of(new HashMap<>(), new HashMap<>());

  PathChecker(String name, GameHints hints) {
    this.name = name;
    this.hints = hints;
  }

  /** The error of a game that a walk has found to break a rule, at one history or between two. */
  public static BadInputException explain(
      String name, GameHints hints, State root, List<IntList> paths) {
    PathChecker checker = new PathChecker(name, hints);
    try {
      List<String> followed = paths.stream().map(path -> checker.follow(root, path)).toList();
      return new BadInputException(
          "%s has imperfect recall, or is not the same on every walk: %s does not agree with what an earlier walk met. Look also for mutable state, which threads may share."
              .formatted(name, String.join(" or ", followed)));
    } catch (BadInputException e) {
      return e;
    }
  }

  /** Checks the hints at every history of a game that is built. */
  public static void checkHints(String name, GameHints hints, FlatGame game) {
    List<Int2IntMap> fallbacks = List.of(new Int2IntOpenHashMap(), new Int2IntOpenHashMap());
    for (StateWalk walk = new StateWalk(game.root()); walk.advance(); ) {
      State state = walk.state();
      Optional<String> fault = hints.faultAt(state);
      if (fault.isEmpty() && state.kind() == State.Kind.DECISION) {
        int fallback = hints.fallbackAt(state);
        int infoset = game.histories().infoset(walk.history());
        if (fallbacks.get(state.player()).computeIfAbsent(infoset, (int key) -> fallback)
            != fallback) {
          fault = Optional.of("the fallback differs within " + infosetOf(state));
        }
      }
      if (fault.isPresent()) {
        throw StateRules.broken(name, fault.get(), walk.describePath());
      }
    }
  }

  History start(State root) {
    return checked(new History(root, null, 0, 0));
  }

  History after(History history, int move) {
    History next = new History(history.state().next(move), history, move, history.depth() + 1);
    if (next.state() == null) {
      throw StateRules.nullAfter(next.path());
    }
    return checked(next);
  }

  private String follow(State root, IntList moves) {
    History history = start(root);
    for (int move : moves) {
      history = after(history, move);
    }
    return history.path();
  }

  private History checked(History history) {
    State state = history.state();
    Optional<String> fault =
        StateRules.fault(state, history.depth()).or(() -> hints.faultAt(state));
    if (fault.isPresent()) {
      throw StateRules.broken(name, fault.get(), history.path());
    }
    if (state.kind() == State.Kind.DECISION) {
      Map<String, KnownInfoset> own = byKey.get(state.player());
      long signature = InfosetSignature.of(lastOwnMove(history), InfosetSignature.ofLabels(state));
      KnownInfoset known =
          own.putIfAbsent(state.infoset(), new KnownInfoset(own.size(), signature, history));
      if (known != null) {
        compare(known, history, signature);
      }
    }
    return history;
  }

  private int lastOwnMove(History decision) {
    for (History step = decision; step.parent() != null; step = step.parent()) {
      State from = step.parent().state();
      if (from.kind() == State.Kind.DECISION && from.player() == decision.state().player()) {
        KnownInfoset known = Objects.requireNonNull(byKey.get(from.player()).get(from.infoset()));
        return InfosetSignature.ofMove(known.number(), step.move());
      }
    }
    return InfosetSignature.NO_MOVE;
  }

  private void compare(KnownInfoset known, History second, long signature) {
    History first = known.first();
    if (!InfosetSignature.haveSameActions(known.signature(), signature)) {
      throw new BadInputException(
          "%s: the histories of %s disagree on their actions:\n  %s\n  %s"
              .formatted(name, infosetOf(first.state()), offerAt(first), offerAt(second)));
    }
    if (!InfosetSignature.agree(known.signature(), signature)) {
      throw new BadInputException(
          "%s has imperfect recall: the player reaches %s by different moves of its own:\n  %s\n  %s"
              .formatted(name, infosetOf(first.state()), first.path(), second.path()));
    }
    if (hints.fallbackAt(first.state()) != hints.fallbackAt(second.state())) {
      throw StateRules.broken(
          name,
          "the fallback differs within " + infosetOf(first.state()),
          first.path() + " and " + second.path());
    }
  }

  private static String offerAt(History decision) {
    return decision.path() + " offers " + LabelledInfoset.actionsOf(decision.state());
  }

  private static String infosetOf(State decision) {
    return "infoset '" + decision.infoset() + "' of player " + decision.player();
  }
}
