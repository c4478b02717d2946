package org.lazycfr.internal.histories;

import java.util.List;
import java.util.Optional;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.Profile;

/** A history, with the state that has its labels. */
record HistoryPosition(
    HistoryTree tree, Profile profile, State state, int history, double reach, double probability)
    implements Position {
  @Override
  public int actor() {
    return tree.actor(history);
  }

  @Override
  public List<String> moves() {
    return Labels.actionsOf(state);
  }

  @Override
  public Position after(int move) {
    double step =
        actor() == HistoryTree.CHANCE
            ? tree.probability(history, move)
            : profile.probability(actor(), tree.infoset(history), move);
    return new HistoryPosition(
        tree, profile, state.next(move), tree.firstChild(history) + move, reach * step, step);
  }

  @Override
  public double payoff() {
    return state.payoff();
  }

  @Override
  public boolean isShowdown() {
    return false;
  }

  @Override
  public List<Held> infosets() {
    return state.kind() == State.Kind.DECISION
        ? List.of(
            new Held(new Labelled(actor(), tree.infoset(history), state.infoset(), moves()), 1))
        : List.of();
  }

  @Override
  public String publicKey() {
    return "";
  }

  @Override
  public Optional<Cards> cards() {
    return Optional.empty();
  }
}
