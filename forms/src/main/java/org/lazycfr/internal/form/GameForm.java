package org.lazycfr.internal.form;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.Workers;

/**
 * A compiled game, in whichever form. It never changes, and runs share it. Only its compiler, its
 * evaluator and the solvers' kernels see behind this interface.
 *
 * <p>A strategy is an array with one number for each of a player's sequences.
 */
public interface GameForm {
  /** As a number of streets, all of them. */
  int ALL_STREETS = Integer.MAX_VALUE;

  Form form();

  /**
   * What solvers and plugins are given in history form, where locked infosets are chance's moves.
   * In another form, asking is a user's mistake.
   */
  CompiledGame compiled();

  /** The same for range form. */
  default PublicTree publicTree() {
    throw new BadInputException("there is a PublicTree only in range form");
  }

  double compileSeconds();

  long bytes();

  /** The nodes that one walk of the whole game touches. */
  long nodes();

  GameShape shape();

  /** A range game's decisions, street by street, with the first card at each deal. */
  default List<Offer> offers() {
    return List.of();
  }

  /** The size in words, such as "58 histories". */
  String describeSize();

  /** The size below which a value or a NashConv may be nothing but rounding. */
  double resolution();

  /** The size below which a solver may fail to lower NashConv, for want of digits. */
  default double solverResolution() {
    return resolution();
  }

  /** A digest of all that decides the play. Labels have no part in it. */
  String fingerprint();

  /** Those that have a number. In compact form, the whole game's others share theirs. */
  int infosetCount(int player);

  /** Those of the whole game. */
  default long infosetCount() {
    return (long) infosetCount(0) + infosetCount(1);
  }

  /** Those of the whole game that every profile plays as the user has fixed them. */
  long lockedInfosets();

  /**
   * A solver's weights, which leave out the infosets that {@link #compiled} does, by this game's
   * sequences.
   */
  default Weights ofSolver(Weights weights) {
    return weights;
  }

  /** The length of the player's strategy as an array. */
  int sequenceCount(int player);

  /** The whole game's sequences in its first so many {@linkplain Position#street streets}. */
  default long sequencesWithin(int streets) {
    return streets == 0 ? 0 : (long) sequenceCount(0) + sequenceCount(1);
  }

  /** See {@link Profile#of}. */
  default Profile profile(Weights weights) {
    CopiedProfile profile = new CopiedProfile(this);
    profile.fill(0, weights);
    profile.fill(1, weights);
    return profile;
  }

  int actions(int player, int infoset);

  int sequence(int player, int infoset, int action);

  /**
   * Streams the player's infosets with their labels, each once, in the order in which the game
   * first reaches them.
   */
  void forEachInfoset(int player, Consumer<Labelled> consumer);

  /** Finds the player's infosets by their keys. One thread uses it at a time. */
  Function<String, Optional<Labelled>> finder(int player);

  /** Turns the player's weights into probabilities within each infoset, in place. */
  void normalize(int player, double[] weights);

  /**
   * The player's infosets that have a positive probability when both play the profile. Past so many
   * streets, none need be among them.
   */
  BitSet reached(Profile profile, int player, int streets);

  /**
   * Streams the player's infosets in the order of {@link #forEachInfoset}, with their reach and
   * values.
   *
   * @param wanted a range game leaves out each public state that this refuses, with all below it
   */
  void appraise(
      Profile profile,
      int player,
      Continuation continuation,
      Predicate<Position> wanted,
      Consumer<Appraised> consumer);

  default void appraise(
      Profile profile, int player, Continuation continuation, Consumer<Appraised> consumer) {
    appraise(profile, player, continuation, position -> true, consumer);
  }

  /** The root, from which to step through the game as the profile plays it. */
  Position start(Profile profile);

  Evaluator newEvaluator(Workers workers);

  /** The nodes that a run touches, at least, between an evaluation after so many and the next. */
  long leastNodesToNextEvaluation(long touched);

  /** About how many bytes an evaluator needs. */
  long evaluatorBytes();
}
