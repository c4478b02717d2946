package org.lazycfr.internal.growing;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;

/** A game with hints of the test's choice, which may be null. */
record HintedGame(State root, PayoffBounds bounds, ToIntFunction<State> fallback) implements Game {
  HintedGame(State root) {
    this(root, null, null);
  }

  @Override
  public String name() {
    return "hinted";
  }

  @Override
  public String description() {
    return "A test game";
  }

  @Override
  public State root(Arguments arguments) {
    return root;
  }

  @Override
  public Optional<PayoffBounds> payoffBounds(Arguments arguments) {
    return Optional.ofNullable(bounds);
  }

  @Override
  public Optional<ToIntFunction<State>> fallback(Arguments arguments) {
    return Optional.ofNullable(fallback);
  }
}
