package org.lazycfr.internal.compile;

import java.util.function.Supplier;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Game;
import org.lazycfr.api.State;
import org.lazycfr.internal.plugin.Catalog;

/** A game made of a root state. */
public record TestGame(Supplier<State> root, double size) implements Game {
  public TestGame(Supplier<State> root) {
    this(root, 0);
  }

  public FlatGame compile() {
    return GameCompiler.compile(Catalog.empty().with(this).game(name()));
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
