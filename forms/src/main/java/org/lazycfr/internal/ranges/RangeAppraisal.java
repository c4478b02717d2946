package org.lazycfr.internal.ranges;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.lazycfr.api.PublicState;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.parallel.ThreadTeam;

/**
 * One player's reach and values in a range game. Values come up from the leaves, and are kept until
 * they have streamed out. Reach is found on the way down, so it needs no second array.
 */
final class RangeAppraisal implements PublicTree.Visitor {
  /**
   * Leaves resolve 13 digits of the opponent's whole reach. A hand that meets less than this share
   * of it would get a value with under four, and so gets none. Nor does one that meets reach so
   * small that the walk has dropped it.
   */
  private static final double LEAST_SHARE_MET = 1e-9;

  private final RangeForm game;
  private final int player;
  private final Continuation continuation;
  private final Profile.Rows profile;
  private final DenseWalk walk;

  private final Map<Integer, double[][]> rewardsByDecision = new HashMap<>();
  private Board board;

  RangeAppraisal(RangeForm game, Profile profile, int player, Continuation continuation) {
    this.game = game;
    this.player = player;
    this.continuation = continuation;
    this.profile = profile.newRows();

    board = game.root().board();
    walk = new DenseWalk(game, new ThreadTeam(1), () -> this);
  }

  @Override
  public double[] strategy(Node decision, int action) {
    return profile.of(decision, action);
  }

  @Override
  public void visit(Node decision, double[] ownReach, double[][] rewards, double[] values) {
    int hands = decision.hands(player).size();
    double[] combined = new double[hands];
    for (int action = 0; action < decision.moves(); action++) {
      double[] probabilities = strategy(decision, action);
      for (int hand = 0; hand < hands; hand++) {
        combined[hand] =
            continuation.combine(
                combined[hand], action, probabilities[hand], rewards[action][hand]);
      }
    }
    for (int hand = 0; hand < hands; hand++) {
      values[hand] += combined[hand];
    }
    // Compact form has no room for all values at once, and walks again from each board.
    if (game.form() == Form.RANGES || decision.hands(player) == board.side(player)) {
      rewardsByDecision.put(decision.index(), copy(decision, action -> rewards[action]));
    }
  }

  void stream(RangePosition root, Predicate<Position> wanted, Consumer<Appraised> consumer) {
    walk.run(player);
    streamFrom(root, wanted, consumer);
  }

  private void streamFrom(
      RangePosition position, Predicate<Position> wanted, Consumer<Appraised> consumer) {
    if (!wanted.test(position)) {
      return;
    }
    RangeNode node = position.node();
    if (node.player() == player) {
      streamAt(position, consumer);
    }
    for (int move = 0, moves = position.moves().size(); move < moves; move++) {
      if (node.kind() == PublicState.Kind.DEAL || !node.child(move).isLeaf()) {
        streamFrom(position.after(move), wanted, consumer);
      }
    }
  }

  private void streamAt(RangePosition position, Consumer<Appraised> consumer) {
    RangeNode node = position.node();
    double[] arriving = position.arriving(1 - player);
    if (!rewardsByDecision.containsKey(node.index())) {
      board = node.board();
      walk.run(node, player, arriving);
    }
    double[][] values = Objects.requireNonNull(rewardsByDecision.remove(node.index()));
    double[] masses = position.masses(player);
    divideByMass(node, values, masses, Arrays.stream(arriving).sum());
    double[] reach = position.reachByHand(player, masses);
    double[][] probabilities = copy(node, action -> strategy(node, action));
    position.forEachInfoset(
        infoset -> {
          int hand = infoset.infoset() - node.firstInfoset();
          consumer.accept(
              new Appraised(
                  infoset,
                  position.street(),
                  reach[hand],
                  ofHand(probabilities, hand),
                  ofHand(values, hand)));
        });
  }

  /** Turns a decision's counterfactual rewards into what a hand expects once it is there. */
  private void divideByMass(RangeNode decision, double[][] rewards, double[] met, double arriving) {
    double least = Math.max(LEAST_SHARE_MET * arriving, Street.LEAST_REACH);
    for (int hand = 0; hand < met.length; hand++) {
      boolean resolved = met[hand] > least * decision.hands(player).chance(hand);
      for (double[] row : rewards) {
        row[hand] /= resolved ? met[hand] : Double.NaN;
      }
    }
  }

  private double[][] copy(Node decision, IntFunction<double[]> rows) {
    double[][] copy = new double[decision.moves()][];
    Arrays.setAll(copy, action -> Arrays.copyOf(rows.apply(action), decision.hands(player).size()));
    return copy;
  }

  private static double[] ofHand(double[][] rows, int hand) {
    double[] byAction = new double[rows.length];
    Arrays.setAll(byAction, action -> rows[action][hand]);
    return byAction;
  }
}
