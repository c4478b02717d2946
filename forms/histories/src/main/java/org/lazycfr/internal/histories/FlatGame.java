package org.lazycfr.internal.histories;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.Solver;
import org.lazycfr.api.State;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameRestriction;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.Evaluator;
import org.lazycfr.internal.numbered.NumberedGame;
import org.lazycfr.internal.numbered.NumberedRun;
import org.lazycfr.internal.numbered.SequenceWeights;

/** A game in history form, with the root state from which its labels can be read again. */
public final class FlatGame implements NumberedGame, CompiledGame {

  private final State root;
  private final FlatDraft.Trees trees;
  private final double compileSeconds;
  private final @Nullable HistoryLocks locks;
  private final Supplier<String> fingerprint = Suppliers.memoize(() -> digest(free().histories()));

  private final Supplier<InfosetNames> names =
      Suppliers.memoize(() -> new NamesByNumber(this, this::freeNumber));

  FlatGame(State root, FlatDraft.Trees trees, double compileSeconds, @Nullable HistoryLocks locks) {
    this.root = root;
    this.locks = locks;
    this.trees = trees;
    this.compileSeconds = compileSeconds;
  }

  /** This game with some infosets' probabilities fixed, by player, infoset and action. */
  FlatGame locked(List<Map<Integer, double[]>> mixes) {
    return new FlatGame(root, trees, compileSeconds, new HistoryLocks(trees, mixes));
  }

  public State root() {
    return root;
  }

  @Override
  public HistoryTree histories() {
    return trees.histories();
  }

  @Override
  public InfosetTree infosets(int player) {
    return trees.infosets(player);
  }

  @Override
  public PayoffMatrix payoffs() {
    return trees.payoffs();
  }

  @Override
  public Form form() {
    return new HistoryForm();
  }

  @Override
  public Optional<CompiledGame> compiled() {
    return Optional.of(free());
  }

  /** The game that solvers are given, in which chance plays the locked infosets. */
  private CompiledGame free() {
    return locks == null ? this : locks.free();
  }

  private int freeNumber(int player, int infoset) {
    return locks == null ? infoset : locks.freeNumber(player, infoset);
  }

  @Override
  public Optional<InfosetNames> names() {
    return Optional.of(names.get());
  }

  @Override
  public FormRun start(RunParts parts) {
    Solver.Instance solver = parts.solver().start(parts.forSolver());
    UnaryOperator<SequenceWeights> ofWhole =
        locks == null ? UnaryOperator.identity() : locks::expand;
    return new NumberedRun(
        this,
        parts,
        solver,
        ofWhole.apply(solver::averageWeights),
        ofWhole.apply(solver::currentWeights));
  }

  @Override
  public GameRestriction restriction(SequenceWeights weights) {
    return new WholeGame(this, weights);
  }

  @Override
  public long estimateBytes(RunParts parts) {
    return parts.solver().estimateBytes(parts) + SequenceEvaluator.estimateBytes(this);
  }

  @Override
  public int parentSequence(int player, int infoset) {
    int parent = infosets(player).parentSequence(infoset);
    return parent == 0 ? -1 : parent;
  }

  @Override
  public long lockedInfosets() {
    return locks == null ? 0 : locks.count();
  }

  @Override
  public boolean isLocked(int player, int infoset) {
    return locks != null && locks.has(player, infoset);
  }

  @Override
  public double compileSeconds() {
    return compileSeconds;
  }

  @Override
  public long nodes() {
    return histories().size();
  }

  @Override
  public GameShape shape() {
    return new GameShape(
        histories().size(),
        histories().terminals(),
        trees.byPlayer().stream().map(tree -> (long) tree.size()).toList(),
        trees.byPlayer().stream().map(tree -> (long) tree.sequences()).toList(),
        histories().depth(),
        Math.max(infosets(0).maxActions(), infosets(1).maxActions()),
        trees.byPlayer().stream().map(HistoryXi::of).toList(),
        Map.of(),
        List.of());
  }

  @Override
  public String describeSize() {
    return String.format(Locale.ROOT, "%,d histories", histories().size());
  }

  @Override
  public long bytes() {
    return (locks == null ? 1 : 2) * trees.bytes();
  }

  @Override
  public double payoffRange() {
    return trees.histories().payoffRange();
  }

  @Override
  public double resolution() {
    return 16 * Math.ulp(trees.histories().largestPayoff());
  }

  @Override
  public String fingerprint() {
    return fingerprint.get();
  }

  @Override
  public long infosetCount() {
    return (long) infosetCount(0) + infosetCount(1);
  }

  @Override
  public long sequencesWithin(int streets) {
    return streets == 0 ? 0 : (long) sequenceCount(0) + sequenceCount(1);
  }

  @Override
  public int infosetCount(int player) {
    return infosets(player).size();
  }

  @Override
  public int sequenceCount(int player) {
    return infosets(player).sequences();
  }

  @Override
  public int actions(int player, int infoset) {
    return infosets(player).actions(infoset);
  }

  @Override
  public int sequence(int player, int infoset, int action) {
    return infosets(player).firstSequence(infoset) + action;
  }

  @Override
  public void forEachInfoset(int player, Consumer<LabelledInfoset> consumer) {
    InfosetLabels.forEach(this, player, consumer);
  }

  @Override
  public Function<String, Optional<LabelledInfoset>> finder(int player) {
    return new InfosetLabels(this, player)::find;
  }

  @Override
  public void normalize(int player, double[] weights) {
    if (locks != null) {
      locks.apply(player, weights);
    }
    SequenceForm.normalize(infosets(player), weights);
    weights[0] = 1;
  }

  @Override
  public BitSet reached(Behaviour profile, int player, int streets) {
    return HistorySupport.reached(this, profile, player);
  }

  @Override
  public void appraise(
      Behaviour profile,
      int player,
      Continuation continuation,
      int streets,
      Consumer<InfosetValues> consumer) {
    SequenceAppraisal appraisal = new SequenceAppraisal(this, profile, player, continuation);
    forEachInfoset(player, infoset -> consumer.accept(appraisal.of(infoset)));
  }

  @Override
  public Position root(Behaviour profile) {
    return HistoryPosition.start(this, profile);
  }

  @Override
  public Evaluator newEvaluator(Workers workers) {
    Evaluator ofFree = new SequenceEvaluator(free(), workers);
    HistoryLocks fixed = locks;
    return fixed == null ? ofFree : profile -> ofFree.evaluate(fixed.contract(profile));
  }

  /**
   * Evaluating costs as much as touching a good part of the nodes. So the work grows fourfold from
   * one evaluation to the next, then twofold, and then by two walks.
   */
  @Override
  public long leastNodesToNextEvaluation(long touched) {
    return touched < nodes() / 4 ? 3 * touched : Math.min(touched, 2 * nodes());
  }

  private static String digest(HistoryTree histories) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    for (int history = 0; history < histories.size(); history++) {
      int actor = histories.actor(history);
      hasher.putInt(FlatHistoryTree.detail(actor, histories.moves(history)));
      if (actor == HistoryTree.TERMINAL) {
        hasher.putDouble(histories.payoff(history));
      } else if (actor == HistoryTree.CHANCE) {
        for (int move = 0; move < histories.moves(history); move++) {
          hasher.putDouble(histories.probability(history, move));
        }
      } else {
        hasher.putInt(histories.infoset(history));
      }
    }
    return hasher.hash().toString();
  }
}
