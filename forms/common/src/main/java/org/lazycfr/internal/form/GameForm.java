package org.lazycfr.internal.form;

import java.util.Optional;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PublicTree;

/**
 * A game in one of the forms. It never changes, and runs share it. The run loop, suites, strategy
 * files and pages know a game only by this.
 */
public interface GameForm {
  Form form();

  /** Starts the solver that the parts describe. */
  FormRun start(RunParts parts);

  /** About how many bytes such a run needs besides the game. */
  long estimateBytes(RunParts parts);

  /** Makes profiles that no run has played. */
  ProfileFactory profiles();

  /** What solvers and plugins are given in history form, with locked infosets as chance's moves. */
  default Optional<CompiledGame> compiled() {
    return Optional.empty();
  }

  /** The names of the infosets of {@link #compiled}. The first call walks the game again. */
  default Optional<InfosetNames> names() {
    return Optional.empty();
  }

  /** What solvers and plugins are given in range form. */
  default Optional<PublicTree> publicTree() {
    return Optional.empty();
  }

  /**
   * Whether the whole game is held. If not, its shape is an estimate, its infosets are not counted,
   * and a profile lists only those that each player's own strategy can lead to.
   */
  default boolean isBuilt() {
    return true;
  }

  GameShape shape();

  /** The size in words, such as "58 histories". */
  String describeSize();

  /** The infosets of the whole game, or 0 if they are not counted. */
  long infosetCount();

  /** See {@link StrategyProfile#sequencesWithin}. It is 0 if the game is not built. */
  default long sequencesWithin(int streets) {
    return 0;
  }

  /** The number of infosets that every profile plays as the user has fixed them. */
  long lockedInfosets();

  double compileSeconds();

  long bytes();

  /** How far apart the payoffs are: at most, or as far as a game that is not built shows. */
  double payoffRange();

  /** The size below which a value or a NashConv may be nothing but rounding. */
  double resolution();

  /** A digest of all that decides the play. Labels have no part in it. */
  String fingerprint();
}
