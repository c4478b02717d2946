package org.lazycfr.internal.ranges;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Hand;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.PublicTree.Visitor;
import org.lazycfr.api.PublicTree.Walk;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluator;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Offer;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.form.Weights;

/** A game in range form, or in compact form, which has one subtree for all cards that are alike. */
public final class RangeForm implements GameForm, PublicTree {
  private static final double LEAST_POSSIBLE_PAIRS = 1e-6;

  private final Form form;
  private final RangeNode root;
  private final List<List<Hand>> hands;
  private final List<Node> decisions;
  private final List<List<RangeNode>> byPlayer;
  private final int[][] firstInfosets = new int[2][];

  /** By decision. It ends after the last that has any. */
  private final LockedHands[] locks;

  private final TreeSize size;
  private final TreeSize whole;
  private final double compileSeconds;
  private final Supplier<String> fingerprint = Suppliers.memoize(() -> RangeDigest.of(this));

  RangeForm(
      Form form,
      RangeNode root,
      List<RangeNode> decisions,
      LockedHands[] locks,
      TreeSize size,
      TreeSize whole,
      double compileSeconds) {
    this.form = form;
    this.whole = whole;
    this.locks = locks;
    hands = root.board().table().handsBeside(0);
    this.root = root;
    this.decisions = List.copyOf(decisions);
    this.size = size;
    this.compileSeconds = compileSeconds;
    byPlayer =
        IntStream.of(0, 1)
            .mapToObj(player -> decisions.stream().filter(node -> node.player() == player).toList())
            .toList();
    for (int player = 0; player < 2; player++) {
      firstInfosets[player] =
          byPlayer.get(player).stream().mapToInt(RangeNode::firstInfoset).toArray();
    }
  }

  @Override
  public Form form() {
    return form;
  }

  /** That of what is compiled. */
  public TreeSize size() {
    return size;
  }

  /** The whole game's states that one stands for. */
  public long copies(Node node) {
    return ((RangeNode) node).board().copies();
  }

  public Orbits orbits(Node node, int player) {
    return ((RangeNode) node).board().orbits(player);
  }

  public Cells cells(Node node, int player) {
    return ((RangeNode) node).board().cells(player);
  }

  /** In the game's own order. */
  List<Hand> hands(int player) {
    return hands.get(player);
  }

  @Override
  public RangeNode root() {
    return root;
  }

  @Override
  public List<Node> decisions() {
    return decisions;
  }

  @Override
  public long nodes() {
    return size.nodes();
  }

  @Override
  public int maxActions() {
    return size.maxActions();
  }

  @Override
  public Walk newWalk(Workers workers, Supplier<Visitor> visitors) {
    return new DenseWalk(
        this,
        workers,
        locks.length == 0 ? visitors : () -> new LockedVisitor(this, visitors.get()));
  }

  LockedHands locksAt(Node decision) {
    return decision.index() < locks.length ? locks[decision.index()] : LockedHands.NONE;
  }

  @Override
  public boolean hasLocks(Node decision) {
    return locksAt(decision).count() > 0;
  }

  @Override
  public void applyLocks(Node decision, int action, double[] byHand) {
    locksAt(decision).apply(action, byHand);
  }

  @Override
  public long lockedInfosets() {
    return decisions.stream()
        .mapToLong(decision -> copies(decision) * locksAt(decision).count())
        .sum();
  }

  @Override
  public CompiledGame compiled() {
    throw new BadInputException(
        "there is no CompiledGame in range form. Add --form histories, or 'form: histories' in a suite.");
  }

  @Override
  public PublicTree publicTree() {
    return this;
  }

  @Override
  public double compileSeconds() {
    return compileSeconds;
  }

  @Override
  public long bytes() {
    return size.bytes();
  }

  @Override
  public String describeSize() {
    return String.format(Locale.ROOT, "%,d public states", whole.states());
  }

  @Override
  public double resolution() {
    return 256 * Math.ulp(size.largestPayoff()) / possiblePairs();
  }

  @Override
  public double solverResolution() {
    return form == Form.COMPACT ? resolution() * Math.ulp(1f) / Math.ulp(1.0) : resolution();
  }

  @Override
  public long infosetCount() {
    return whole.infosets(0) + whole.infosets(1);
  }

  @Override
  public long sequencesWithin(int streets) {
    return whole.sequencesWithin(streets);
  }

  @Override
  public Profile profile(Weights weights) {
    if (!readsInPlace(weights)) {
      return GameForm.super.profile(weights);
    }
    return weights instanceof Weights.InPlace inPlace
        ? new InPlaceProfile(this, inPlace)
        : (Profile) weights;
  }

  boolean readsInPlace(Weights weights) {
    return form == Form.COMPACT
        && (weights instanceof Weights.InPlace || weights instanceof Profile);
  }

  @Override
  public String fingerprint() {
    return fingerprint.get();
  }

  @Override
  public int infosetCount(int player) {
    return (int) size.infosets(player);
  }

  @Override
  public int sequenceCount(int player) {
    return Math.toIntExact(size.sequences(player));
  }

  @Override
  public int actions(int player, int infoset) {
    return decisionOf(player, infoset).moves();
  }

  @Override
  public int sequence(int player, int infoset, int action) {
    RangeNode decision = decisionOf(player, infoset);
    return decision.firstSequence(action) + infoset - decision.firstInfoset();
  }

  @Override
  public void forEachInfoset(int player, Consumer<Labelled> consumer) {
    Line.start(root).forEachInfoset(player, hands(player), consumer);
  }

  @Override
  public Function<String, Optional<Labelled>> finder(int player) {
    return new RangeFinder(Line.start(root), player, hands(player))::find;
  }

  @Override
  public void normalize(int player, double[] weights) {
    Normalizer normalizer = new Normalizer(this);
    double[][] rows = new double[maxActions()][maxHands()];
    for (RangeNode decision : byPlayer.get(player)) {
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
  public BitSet reached(Profile profile, int player, int streets) {
    return RangeSupport.reached(root, profile, player, streets);
  }

  @Override
  public void appraise(
      Profile profile,
      int player,
      Continuation continuation,
      Predicate<Position> wanted,
      Consumer<Appraised> consumer) {

    // Range form has room for all values, and so needs only one walk.
    IntPredicate kept = form == Form.RANGES ? decision -> true : RangeAppraisal.costly(this)::get;
    new RangeAppraisal(this, profile, player, continuation, kept)
        .stream(start(profile), wanted, consumer);
  }

  @Override
  public RangePosition start(Profile profile) {
    return RangePosition.start(this, root, profile);
  }

  @Override
  public Evaluator newEvaluator(Workers workers) {
    return new RangeEvaluator(this, workers);
  }

  /**
   * An evaluation costs as much as an eager round, which is two walks. So a step is a quarter of
   * the work so far, but from one such round to ten.
   */
  @Override
  public long leastNodesToNextEvaluation(long touched) {
    if (form == Form.COMPACT) {
      return (long) (2 * nodes() * (6 + 2.5 * Math.sqrt(touched / (2.0 * nodes()))));
    }
    return Math.max(2 * nodes(), Math.min(touched / 4, 20 * nodes()));
  }

  @Override
  public long evaluatorBytes() {
    return form == Form.COMPACT
        ? 0
        : TreeSize.LEAST_BYTES_PER_SEQUENCE * (size.sequences(0) + size.sequences(1));
  }

  @Override
  public List<Offer> offers() {
    return Offers.of(root);
  }

  @Override
  public GameShape shape() {
    return new GameShape(
        whole.histories(),
        whole.terminals(),
        List.of(whole.infosets(0), whole.infosets(1)),
        List.of(1 + whole.sequences(0), 1 + whole.sequences(1)),
        whole.depth(),
        whole.maxActions(),
        List.of(RangeXi.of(root, 0), RangeXi.of(root, 1)),
        ImmutableMap.of(
            "hands", List.of(root.hands(0).size(), root.hands(1).size()),
            "public_decisions", whole.decisions(),
            "public_leaves", whole.leaves()));
  }

  /**
   * Leaves subtract the pairs that share a card from all pairs, which leaves too few digits if that
   * is nearly all.
   *
   * @throws BadInputException if it is
   */
  public RangeForm requireResolvable(String name) {
    if (!(possiblePairs() >= LEAST_POSSIBLE_PAIRS)) {
      throw new BadInputException(
          name
              + ": all but a millionth of the ranges' weight is in pairs that share a card, which range form cannot resolve. Leave out the hands that block, or add --form histories.");
    }
    return this;
  }

  /** The share of the ranges' weight that is in pairs with no common card. */
  private double possiblePairs() {
    return root.hands(0).possiblePairs();
  }

  boolean hasDeals() {
    return size.states() > size.decisions() + size.leaves();
  }

  RangeNode decisionOf(int player, int infoset) {
    int found = Arrays.binarySearch(firstInfosets[player], infoset);
    return byPlayer.get(player).get(found >= 0 ? found : -found - 2);
  }
}
