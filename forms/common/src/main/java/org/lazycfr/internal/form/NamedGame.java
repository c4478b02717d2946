package org.lazycfr.internal.form;

import java.util.Optional;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RangeGame;
import org.lazycfr.api.State;

/** A game to compile, with its arguments and the name that messages give it. */
public record NamedGame(String name, Game plugin, Arguments arguments) {
  /** A game that takes no arguments. */
  public static NamedGame of(Game plugin) {
    return new NamedGame(
        plugin.name(),
        plugin,
        new Arguments() {
          @Override
          public <T> Optional<T> find(Parameter<T> parameter) {
            return Optional.empty();
          }
        });
  }

  public double historiesAtLeast() {
    return plugin.historiesAtLeast(arguments);
  }

  /** Whether its states are those of a card table, with the same keys. */
  public boolean hasDerivedStates() {
    return plugin instanceof RangeGame ranges && !ranges.hasOwnStates(arguments);
  }

  public State root() {
    State root = plugin.root(arguments);
    if (root == null) {
      throw new BadInputException(name + " gives null for its root");
    }
    return root;
  }

  public GameHints hints() {
    return new GameHints(plugin.payoffBounds(arguments), plugin.fallback(arguments));
  }
}
