package org.lazycfr.internal.form;

import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RangeGame;

/** How a game is compiled and solved. */
public enum Form {
  /** A tree of public states, with a vector of hands for each player. */
  RANGES,
  HISTORIES,
  /** Range form with one subtree for all cards that are alike, which is solved in floats. */
  COMPACT;

  public static final Parameter<Form> PARAMETER =
      Parameter.choice("form", Form.class, "how the game is compiled");

  /** What follows a count of nodes or bytes, which differ from form to form. */
  public String qualifier() {
    return switch (this) {
      case HISTORIES -> "";
      case RANGES -> " in range form";
      case COMPACT -> " in compact form";
    };
  }

  /** The smallest form that holds any strategy, as compact form does not. */
  public static Form leanestOf(Game game) {
    return game instanceof RangeGame ? RANGES : HISTORIES;
  }
}
