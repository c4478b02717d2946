package org.lazycfr.internal.form;

import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RangeGame;

/** How a game is compiled and solved. */
public enum Form {
  /** A tree of public states, with a vector of hands for each player. */
  RANGES,
  HISTORIES;

  public static final Parameter<Form> PARAMETER =
      Parameter.choice("form", Form.class, "how the game is compiled");

  /** The form that takes least memory. */
  public static Form leanestOf(Game game) {
    return game instanceof RangeGame ? RANGES : HISTORIES;
  }
}
