package org.lazycfr.internal.ranges;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Hands;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.PublicTree.Visitor;
import org.lazycfr.api.PublicTree.Walk;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Evaluator;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Profile;

/** A game in range form. */
public final class RangeForm implements GameForm, PublicTree {
  private static final double LEAST_POSSIBLE_PAIRS = 1e-6;

  private final RangeNode root;
  private final List<Node> decisions;
  private final List<List<RangeNode>> byPlayer;
  private final int[][] firstInfosets = new int[2][];
  private final TreeSize size;
  private final double compileSeconds;
  private final Supplier<String> fingerprint = Suppliers.memoize(this::digest);

  RangeForm(RangeNode root, List<RangeNode> decisions, TreeSize size, double compileSeconds) {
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

  public TreeSize size() {
    return size;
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
    return new DenseWalk(this, workers, visitors);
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
    return String.format(Locale.ROOT, "%,d public states", size.states());
  }

  @Override
  public double resolution() {
    return 256 * Math.ulp(size.largestPayoff()) / possiblePairs();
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
    return (int) size.sequences(player);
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
    RangeKeys.forEach(root, "", player, consumer);
  }

  @Override
  public Function<String, Optional<Labelled>> finder(int player) {
    return new RangeKeys(root, player)::find;
  }

  @Override
  public void normalize(int player, double[] weights) {
    Normalizer normalizer = new Normalizer(root.hands(player).size());
    byPlayer.get(player).forEach(decision -> normalizer.normalize(decision, weights));
  }

  @Override
  public BitSet reached(Profile profile, int player) {
    return RangeSupport.reached(root, profile, player);
  }

  @Override
  public void appraise(
      Profile profile, int player, Continuation continuation, Consumer<Appraised> consumer) {
    RangeAppraisal.stream(this, profile, player, continuation, consumer);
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
    return Math.max(2 * nodes(), Math.min(touched / 4, 20 * nodes()));
  }

  @Override
  public long evaluatorBytes() {
    return TreeSize.LEAST_BYTES_PER_SEQUENCE * (size.sequences(0) + size.sequences(1));
  }

  @Override
  public GameShape shape() {
    return new GameShape(
        size.histories(),
        size.terminals(),
        List.of(1 + size.sequences(0), 1 + size.sequences(1)),
        size.depth(),
        size.maxActions(),
        List.of(
            Arrays.stream(ownInfosets(root, 0)).sum(), Arrays.stream(ownInfosets(root, 1)).sum()),
        ImmutableMap.of(
            "hands",
            List.of(root.hands(0).size(), root.hands(1).size()),
            "public_decisions",
            size.decisions(),
            "public_leaves",
            size.leaves()));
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

  /**
   * For each hand, the most infosets of the player at and below a state that one strategy reaches.
   */
  private static long[] ownInfosets(RangeNode node, int player) {
    Hands hands = node.hands(player);
    long[] most = new long[hands.size()];
    for (RangeNode child : node.children()) {
      long[] below = ownInfosets(child, player);
      for (int hand = 0; hand < below.length; hand++) {
        int here = node.kind() == PublicState.Kind.DEAL ? child.hands(player).before(hand) : hand;
        most[here] =
            node.player() == player
                ? Math.max(most[here], 1 + below[hand])
                : most[here] + below[hand];
      }
    }
    return most;
  }

  private RangeNode decisionOf(int player, int infoset) {
    int found = Arrays.binarySearch(firstInfosets[player], infoset);
    return byPlayer.get(player).get(found >= 0 ? found : -found - 2);
  }

  private String digest() {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    digest(root, hasher, new HashSet<>());
    return hasher.hash().toString();
  }

  private static void digest(RangeNode node, Hasher hasher, Set<Board> seen) {
    hasher
        .putUnencodedChars(node.kind().name())
        .putInt(node.player())
        .putInt(node.moves())
        .putDouble(node.payoff());
    if (seen.add(node.board())) {
      for (int player = 0; player < 2; player++) {
        BoardHands hands = node.hands(player);
        for (int hand = 0; hand < hands.size(); hand++) {
          hasher
              .putLong(hands.hand(hand).mask())
              .putDouble(hands.weight(hand))
              .putInt(hands.rank(hand));
        }
      }
    }
    for (RangeNode child : node.children()) {
      digest(child, hasher, seen);
    }
  }
}
