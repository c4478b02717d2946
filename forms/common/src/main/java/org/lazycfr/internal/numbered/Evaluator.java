package org.lazycfr.internal.numbered;

import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.parallel.ThreadTeam;

/** Computes a profile's exact value and best responses. One thread calls it at a time. */
public interface Evaluator {
  Evaluation evaluate(SequenceWeights profile);

  /** Evaluates one profile on the calling thread. */
  static Evaluation once(NumberedGame game, SequenceWeights profile) {
    return game.newEvaluator(new ThreadTeam(1)).evaluate(profile);
  }
}
