package org.lazycfr.internal.histories;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.numbered.Behaviour;

/** A position in history form: a history, with the state that has its labels. */
record HistoryPosition(
    HistoryTree tree,
    Behaviour profile,
    List<Supplier<SequenceAppraisal>> appraisals,
    State state,
    int history,
    double reach,
    double probability)
    implements Position {

  static HistoryPosition start(FlatGame game, Behaviour profile) {
    List<Supplier<SequenceAppraisal>> appraisals =
        Stream.of(0, 1)
            .<Supplier<SequenceAppraisal>>map(
                player ->
                    Suppliers.memoize(
                        () -> new SequenceAppraisal(game, profile, player, Continuation.PROFILE)))
            .toList();
    return new HistoryPosition(game.histories(), profile, appraisals, game.root(), 0, 1, 1);
  }

  @Override
  public int actor() {
    return tree.actor(history);
  }

  @Override
  public List<String> moves() {
    return LabelledInfoset.actionsOf(state);
  }

  @Override
  public Position after(int move) {
    double step =
        actor() == HistoryTree.CHANCE
            ? tree.probability(history, move)
            : profile.probability(actor(), tree.infoset(history), move);
    return new HistoryPosition(
        tree,
        profile,
        appraisals,
        state.next(move),
        tree.firstChild(history) + move,
        reach * step,
        step);
  }

  @Override
  public double payoff() {
    return state.payoff();
  }

  @Override
  public List<Held> infosets() {
    if (state.kind() != State.Kind.DECISION) {
      return List.of();
    }
    LabelledInfoset infoset =
        new LabelledInfoset(actor(), tree.infoset(history), state.infoset(), moves());
    return List.of(new Held(appraisals.get(actor()).get().of(infoset), 1, Double.NaN));
  }
}
