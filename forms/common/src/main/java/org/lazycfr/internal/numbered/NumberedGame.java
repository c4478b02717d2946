package org.lazycfr.internal.numbered;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.ProfileFactory;
import org.lazycfr.internal.form.StrategyProfile;

/**
 * A form that has built the whole game, and so has a number for each infoset and each sequence. A
 * strategy is then an array with one number for each of a player's sequences.
 */
public interface NumberedGame extends GameForm {
  /** The nodes that one walk of the whole game touches. */
  long nodes();

  /** Those that have a number. In compact form, the whole game's others share theirs. */
  int infosetCount(int player);

  /** The length of the player's strategy as an array. */
  int sequenceCount(int player);

  @Override
  long sequencesWithin(int streets);

  int actions(int player, int infoset);

  boolean isLocked(int player, int infoset);

  /** Whether a number stands for several of the whole game's infosets, which are alike. */
  default boolean mergesAlike() {
    return false;
  }

  /** The first of the numbered infosets that are like this one. */
  default int firstAlike(int player, int infoset) {
    return infoset;
  }

  /** The whole game's infosets that have this number. */
  default long copies(int player, int infoset) {
    return 1;
  }

  default RowStore newRowStore() {
    return RowStore.exact(this);
  }

  int sequence(int player, int infoset, int action);

  /**
   * The player's sequence that leads to an infoset, or -1 if there is none or the form does not
   * say.
   */
  default int parentSequence(int player, int infoset) {
    return -1;
  }

  /** See {@link StrategyProfile#forEachInfoset}. */
  void forEachInfoset(int player, Consumer<LabelledInfoset> consumer);

  /** Finds the player's infosets by their keys. One thread uses it at a time. */
  Function<String, Optional<LabelledInfoset>> finder(int player);

  /** Turns the player's weights into probabilities within each infoset, in place. */
  void normalize(int player, double[] weights);

  /** Play in proportion to the weights. In compact form it follows them as they change. */
  default Behaviour behaviour(SequenceWeights weights) {
    CopiedBehaviour behaviour = new CopiedBehaviour(this);
    behaviour.fill(0, weights);
    behaviour.fill(1, weights);
    return behaviour;
  }

  default NumberedProfile profile(SequenceWeights weights) {
    return new NumberedProfile(this, behaviour(weights));
  }

  /** See {@link org.lazycfr.internal.form.FormRun#restriction}. */
  default GameRestriction restriction(SequenceWeights weights) {
    throw new UnsupportedOperationException();
  }

  @Override
  default ProfileFactory profiles() {
    return new NumberedProfileFactory(this);
  }

  /** See {@link StrategyProfile#reached}. */
  BitSet reached(Behaviour behaviour, int player, int streets);

  /** See {@link StrategyProfile#appraise}. */
  void appraise(
      Behaviour behaviour,
      int player,
      Continuation continuation,
      int streets,
      Consumer<InfosetValues> consumer);

  Position root(Behaviour behaviour);

  Evaluator newEvaluator(Workers workers);

  /** The nodes that a run touches, at least, between an evaluation after so many and the next. */
  long leastNodesToNextEvaluation(long touched);

  /** See {@link FormRun#resolution}. */
  default double solverResolution() {
    return resolution();
  }
}
