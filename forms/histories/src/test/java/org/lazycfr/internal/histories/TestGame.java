package org.lazycfr.internal.histories;

import java.util.function.Supplier;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.NamedGame;

/** A game made of a root state. */
public record TestGame(Supplier<State> root, double size) implements Game {
  public TestGame(Supplier<State> root) {
    this(root, 0);
  }

  public FlatGame compile() {
    return GameCompiler.compile(NamedGame.of(this));
  }

  @Override
  public String name() {
    return "test";
  }

  @Override
  public String description() {
    return "A test game";
  }

  @Override
  public double historiesAtLeast(Arguments arguments) {
    return size;
  }

  @Override
  public State root(Arguments arguments) {
    return root.get();
  }
}
