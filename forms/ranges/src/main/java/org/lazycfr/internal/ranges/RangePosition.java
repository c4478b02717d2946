package org.lazycfr.internal.ranges;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.PublicState;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.numbered.Behaviour;

/** A public state, with how likely each hand is to play to it. One thread steps at a time. */
final class RangePosition implements Position {
  private record Play(
      RangeTree game,
      Behaviour.Rows profile,
      DenseLeaves leaves,
      Runouts runouts,
      List<Supplier<RangeAppraisal>> appraisals) {}

  private final Play play;
  private final PublicLine line;
  private final RangeNode node;

  /** By player and hand, the product of the player's own probabilities. */
  private final double[][] ownReach;

  /** The product of the deals' probabilities. */
  private final double dealt;

  private final double reach;
  private final double earlierReach;

  private RangePosition(
      Play play, PublicLine line, double[][] ownReach, double dealt, double earlierReach) {
    this.play = play;
    this.line = line;
    this.node = line.node();
    this.ownReach = ownReach;
    this.dealt = dealt;
    this.earlierReach = earlierReach;
    reach = Arrays.stream(reachByHand(0, masses(0))).sum();
  }

  static RangePosition start(RangeTree game, RangeNode root, Behaviour profile) {
    double[][] ones = {new double[root.hands(0).size()], new double[root.hands(1).size()]};
    Arrays.fill(ones[0], 1);
    Arrays.fill(ones[1], 1);
    List<Supplier<RangeAppraisal>> appraisals =
        Stream.of(0, 1)
            .<Supplier<RangeAppraisal>>map(
                player ->
                    Suppliers.memoize(
                        () ->
                            new RangeAppraisal(
                                game,
                                profile,
                                player,
                                Continuation.PROFILE,
                                RangeAppraisal.costly(game)::get)))
            .toList();
    return new RangePosition(
        new Play(game, profile.newRows(), new DenseLeaves(game), new Runouts(), appraisals),
        PublicLine.start(root),
        ones,
        1,
        1);
  }

  RangeNode node() {
    return node;
  }

  /** Streams a decision's infosets, with the hands in the game's order. */
  void forEachInfoset(Consumer<LabelledInfoset> consumer) {
    line.forEachInfosetHere(play.game().hands(node.player()), consumer);
  }

  /** By hand, the player's weight times its probabilities and the deals'. */
  double[] arriving(int player) {
    BoardHands hands = node.hands(player);
    double[] arriving = new double[hands.size()];
    Arrays.setAll(arriving, hand -> dealt * hands.weight(hand) * ownReach[player][hand]);
    return arriving;
  }

  /** How likely each of the player's hands is to be dealt, and led here by the opponent. */
  double[] masses(int player) {
    return play.leaves().masses(node, player, arriving(1 - player));
  }

  /** The probability that play comes here with each hand, given the player's {@link #masses}. */
  double[] reachByHand(int player, double[] masses) {
    double[] byHand = new double[masses.length];
    Arrays.setAll(byHand, hand -> masses[hand] * ownReach[player][hand]);
    return byHand;
  }

  @Override
  public int actor() {
    return switch (node.kind()) {
      case DECISION -> node.player();
      case DEAL -> HistoryTree.CHANCE;
      case FOLD, SHOWDOWN -> HistoryTree.TERMINAL;
    };
  }

  @Override
  public List<String> moves() {
    return line.moves();
  }

  @Override
  public int street() {
    return node.board().street();
  }

  @Override
  public RangePosition after(int move) {
    PublicLine later = line.after(move);
    RangeNode child = later.node();
    double[][] next = ownReach.clone();
    boolean isDeal = node.kind() == PublicState.Kind.DEAL;
    for (int player = 0; player < 2; player++) {
      BoardHands hands = child.hands(player);
      double[] earlier = ownReach[player];
      if (isDeal) {
        next[player] = new double[hands.size()];
        Arrays.setAll(next[player], hand -> earlier[hands.before(hand)]);
      } else if (player == node.player()) {
        double[] probabilities = play.profile().of(node, move);
        next[player] = new double[hands.size()];
        Arrays.setAll(next[player], hand -> earlier[hand] * probabilities[hand]);
      }
    }
    return new RangePosition(play, later, next, isDeal ? dealt * node.probability() : dealt, reach);
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public double probability() {
    return earlierReach > 0 ? reach / earlierReach : Double.NaN;
  }

  @Override
  public double payoff() {
    return node.payoff();
  }

  @Override
  public boolean isShowdown() {
    return node.kind() == PublicState.Kind.SHOWDOWN;
  }

  @Override
  public List<Held> infosets() {
    if (node.kind() != PublicState.Kind.DECISION) {
      return List.of();
    }
    double[] weights = weights(node.player());
    double[] equities = equities(node.player());
    return appraised().stream()
        .map(
            each -> {
              int hand = each.infoset().infoset() - node.firstInfoset();
              return new Held(each, weights[hand], equities[hand]);
            })
        .toList();
  }

  @Override
  public List<InfosetValues> appraised() {
    List<InfosetValues> all = new ArrayList<>();
    if (node.kind() == PublicState.Kind.DECISION) {
      appraisal(node.player()).streamAt(this, all::add);
    }
    return all;
  }

  @Override
  public List<Waiting> waiting() {
    if (node.kind() != PublicState.Kind.DECISION) {
      return List.of();
    }
    int player = 1 - node.player();
    double[] weights = weights(player);
    double[] equities = equities(player);
    List<Waiting> waiting = new ArrayList<>();
    for (Hand hand : play.game().hands(player)) {
      int number = line.numberOf(player, hand);
      if (number >= 0) {
        waiting.add(new Waiting(hand.label(), weights[number], equities[number]));
      }
    }
    return waiting;
  }

  @Override
  public Optional<Outlook> outlook() {
    int player = Math.max(0, node.player());
    double value = expected(player, appraisal(player).earned(this));
    List<Double> shares = new ArrayList<>();
    if (node.kind() == PublicState.Kind.DECISION) {
      double[] masses = masses(player);
      for (int action = 0; action < node.moves(); action++) {
        double[] probabilities = play.profile().of(node, action);
        shares.add(
            expected(
                player,
                IntStream.range(0, masses.length)
                    .mapToDouble(hand -> masses[hand] * probabilities[hand])
                    .toArray()));
      }
    }
    return Optional.of(new Outlook(player == 0 ? value : -value, shares));
  }

  /** The mean, given that play comes here, of what the player's hands have counterfactually. */
  private double expected(int player, double[] byHand) {
    double total =
        IntStream.range(0, ownReach[player].length)
            .mapToDouble(hand -> ownReach[player][hand] * byHand[hand])
            .sum();
    return reach > StreetWalk.LEAST_REACH ? total / reach : Double.NaN;
  }

  private double[] weights(int player) {
    // A plugin's weights may be of any size, and no hand is there more than once.
    double whole =
        Math.max(
            1, play.game().hands(player).stream().mapToDouble(Hand::weight).max().orElseThrow());
    double[] weights = new double[node.hands(player).size()];
    Arrays.setAll(
        weights, hand -> node.hands(player).hand(hand).weight() / whole * ownReach[player][hand]);
    return weights;
  }

  private double[] equities(int player) {
    DoubleStream wins =
        play.runouts()
            .from(node.board())
            .map(runout -> Arrays.stream(appraisal(player).expectedIn(runout, this)))
            .orElseGet(
                () -> DoubleStream.generate(() -> Double.NaN).limit(node.hands(player).size()));
    return wins.map(lead -> (1 + lead) / 2).toArray();
  }

  private RangeAppraisal appraisal(int player) {
    return play.appraisals().get(player).get();
  }

  @Override
  public String publicKey() {
    return line.key();
  }

  @Override
  public Optional<Cards> cards() {
    CardTable table = node.board().table();
    return Optional.of(
        new Cards(
            table.deck(),
            table.board().stream().map(table.deck()::get).toList(),
            play.game().size().largestPayoff()));
  }
}
