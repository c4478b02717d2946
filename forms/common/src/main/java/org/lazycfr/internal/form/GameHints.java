package org.lazycfr.internal.form;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lazycfr.api.Game;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/** What a game says of itself to be solved sooner without being built. See {@link Game}. */
public record GameHints(Optional<PayoffBounds> bounds, Optional<ToIntFunction<State>> fallback) {
  public static final GameHints NONE = new GameHints(Optional.empty(), Optional.empty());

  /** The game's own fallback at a decision or, if it names none, the last action. */
  public int fallbackAt(State decision) {
    return fallback.isPresent() ? fallback.get().applyAsInt(decision) : decision.moves() - 1;
  }

  /** How a state contradicts the hints, if it does. */
  public Optional<String> faultAt(State state) {
    if (state.kind() == State.Kind.DECISION) {
      int action = fallbackAt(state);
      return action >= 0 && action < state.moves()
          ? Optional.empty()
          : Optional.of(
              "the fallback is action %s, but the actions are 0 to %s"
                  .formatted(action, state.moves() - 1));
    }
    if (state.kind() == State.Kind.CHANCE || bounds.isEmpty()) {
      return Optional.empty();
    }
    PayoffBounds own = bounds.get();
    return state.payoff() >= own.least() && state.payoff() <= own.greatest()
        ? Optional.empty()
        : Optional.of(
            "the payoff %s is outside the game's own bounds, %s to %s"
                .formatted(state.payoff(), own.least(), own.greatest()));
  }
}
