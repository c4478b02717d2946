package org.lazycfr.internal.strategy;

import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.Profile;

/** Takes in a strategy's infosets as they stream by. */
public interface InfosetReader {
  InfosetReader NONE =
      new InfosetReader() {
        @Override
        public boolean wants(Position position) {
          return false;
        }

        @Override
        public void offer(Appraised infoset) {}
      };

  /** Whether it needs any infoset at or below a public state. It may be shown others too. */
  boolean wants(Position position);

  void offer(Appraised infoset);

  /** Streams both players' infosets for this reader alone. */
  default void read(GameForm game, Profile profile) {
    for (int player = 0; player < 2; player++) {
      game.appraise(profile, player, Continuation.PROFILE, this::wants, this::offer);
    }
  }
}
