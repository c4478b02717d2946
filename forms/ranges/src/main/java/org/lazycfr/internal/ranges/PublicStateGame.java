package org.lazycfr.internal.ranges;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.lazycfr.api.PublicTree;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.numbered.Behaviour;
import org.lazycfr.internal.numbered.NumberedGame;

/**
 * What range form and compact form share: a game whose infosets are numbered by its public tree.
 */
public abstract class PublicStateGame implements NumberedGame {
  private final RangeTree tree;
  private final Supplier<String> fingerprint;

  protected PublicStateGame(RangeTree tree) {
    this.tree = tree;
    fingerprint = Suppliers.memoize(() -> RangeDigest.of(tree));
  }

  public final RangeTree tree() {
    return tree;
  }

  /** Whether there is room to keep every decision's values, which spares a second walk. */
  protected abstract boolean keepsAllValues();

  @Override
  public Optional<PublicTree> publicTree() {
    return Optional.of(tree);
  }

  @Override
  public long nodes() {
    return tree.nodes();
  }

  @Override
  public long lockedInfosets() {
    return tree.decisions().stream()
        .mapToLong(decision -> tree.copies(decision) * tree.locksAt(decision).count())
        .sum();
  }

  @Override
  public boolean isLocked(int player, int infoset) {
    PublicTree.Node decision = tree.decisionOf(player, infoset);
    return tree.locksAt(decision).has(infoset - decision.firstInfoset());
  }

  @Override
  public double payoffRange() {
    return 2 * tree.size().largestPayoff();
  }

  @Override
  public double compileSeconds() {
    return tree.compileSeconds();
  }

  @Override
  public long bytes() {
    return tree.size().bytes();
  }

  @Override
  public String describeSize() {
    return String.format(Locale.ROOT, "%,d public states", tree.wholeSize().states());
  }

  @Override
  public double resolution() {
    return 256 * Math.ulp(tree.size().largestPayoff()) / tree.possiblePairs();
  }

  @Override
  public long infosetCount() {
    return tree.wholeSize().infosets(0) + tree.wholeSize().infosets(1);
  }

  @Override
  public long sequencesWithin(int streets) {
    return tree.wholeSize().sequencesWithin(streets);
  }

  @Override
  public String fingerprint() {
    return fingerprint.get();
  }

  @Override
  public int infosetCount(int player) {
    return (int) tree.size().infosets(player);
  }

  @Override
  public int sequenceCount(int player) {
    return Math.toIntExact(tree.size().sequences(player));
  }

  @Override
  public int actions(int player, int infoset) {
    return tree.decisionOf(player, infoset).moves();
  }

  @Override
  public int sequence(int player, int infoset, int action) {
    PublicTree.Node decision = tree.decisionOf(player, infoset);
    return decision.firstSequence(action) + infoset - decision.firstInfoset();
  }

  @Override
  public void forEachInfoset(int player, Consumer<LabelledInfoset> consumer) {
    PublicLine.start(tree.root()).forEachInfoset(player, tree.hands(player), consumer);
  }

  @Override
  public Function<String, Optional<LabelledInfoset>> finder(int player) {
    return new InfosetFinder(PublicLine.start(tree.root()), player, tree.hands(player))::find;
  }

  @Override
  public void normalize(int player, double[] weights) {
    Normalizer normalizer = new Normalizer(tree);
    double[][] rows = new double[tree.maxActions()][tree.maxHands()];
    for (RangeNode decision : tree.decisionsOf(player)) {
      int count = decision.hands(player).size();
      for (int action = 0; action < decision.moves(); action++) {
        System.arraycopy(weights, decision.firstSequence(action), rows[action], 0, count);
      }
      normalizer.normalize(decision, rows);
      for (int action = 0; action < decision.moves(); action++) {
        System.arraycopy(rows[action], 0, weights, decision.firstSequence(action), count);
      }
    }
  }

  @Override
  public BitSet reached(Behaviour profile, int player, int streets) {
    return RangeSupport.reached(tree.root(), profile, player, streets);
  }

  @Override
  public GameShape shape() {
    return tree.wholeSize().shape(tree.root());
  }

  @Override
  public void appraise(
      Behaviour behaviour,
      int player,
      Continuation continuation,
      int streets,
      Consumer<InfosetValues> consumer) {
    IntPredicate kept = keepsAllValues() ? decision -> true : RangeAppraisal.costly(tree)::get;
    new RangeAppraisal(tree, behaviour, player, continuation, kept)
        .stream(RangePosition.start(tree, tree.root(), behaviour), streets, consumer);
  }

  @Override
  public Position root(Behaviour behaviour) {
    return RangePosition.start(tree, tree.root(), behaviour);
  }
}
