package org.lazycfr.internal.conformance;

import java.util.List;

/** What an averaging must do. */
final class AveragingConformance {
  private static final int ROUNDS = 3000;

  private final SelfPlay play;

  AveragingConformance(SelfPlay play) {
    this.play = play;
  }

  List<Check> checks() {
    return List.of(
        new Check(
            "answers by the round alone",
            () ->
                Check.require(
                    play.resumes(),
                    "a resumed run gives another average: keep nothing in fields that changes")),
        new Check(
            "stays finite, and lets self-play converge",
            () -> play.requireConverges((run, game) -> run.round() < ROUNDS)));
  }
}
