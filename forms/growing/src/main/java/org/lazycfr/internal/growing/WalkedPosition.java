package org.lazycfr.internal.growing;

import java.util.List;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;

/** A history of a game that is not built. */
record WalkedPosition(WalkedProfile profile, State state, double reach, double probability)
    implements Position {
  @Override
  public int actor() {
    return switch (state.kind()) {
      case TERMINAL -> HistoryTree.TERMINAL;
      case CHANCE -> HistoryTree.CHANCE;
      case DECISION -> state.player();
    };
  }

  @Override
  public List<String> moves() {
    return LabelledInfoset.actionsOf(state);
  }

  @Override
  public Position after(int move) {
    double step =
        state.kind() == State.Kind.CHANCE
            ? state.probability(move)
            : distribution().probabilityOf(move);
    return new WalkedPosition(profile, state.next(move), reach * step, step);
  }

  @Override
  public double payoff() {
    return state.payoff();
  }

  @Override
  public List<Held> infosets() {
    return state.kind() == State.Kind.DECISION
        ? List.of(
            new Held(
                profile.appraised(LabelledInfoset.unnumbered(state), distribution()),
                1,
                Double.NaN))
        : List.of();
  }

  private MoveDistribution distribution() {
    return profile.strategy(state.player()).at(state);
  }
}
