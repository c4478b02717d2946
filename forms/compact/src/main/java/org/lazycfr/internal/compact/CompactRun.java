package org.lazycfr.internal.compact;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.PublicTree.Hands;
import org.lazycfr.api.PublicTree.Node;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Updates;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.numbered.SequenceWeights;
import org.lazycfr.internal.ranges.RangeTree;

/**
 * The rounds of one run in compact form. They are the eager solver's.
 *
 * <p>A strategy enters the average in the other player's pass, which has its reach at hand. With
 * alternating updates, player 1's pass sees the strategy of player 0's next round. So that pass is
 * put off to the start of that round.
 */
final class CompactRun implements Solver.Instance {
  /** Vector kernels take up to two seconds to compile, which plain ones spend on so many nodes. */
  private static final long NODES_FOR_VECTORS = 500_000_000;

  /** Hardly any run is shorter. */
  private static final int LIKELY_ROUNDS = 200;

  private static final Supplier<Kernels> QUICKEST = Suppliers.memoize(Kernels::quickest);

  private static final int BYTES_PER_STATE = 40;

  /** The weight in floats is brought back to about 1 once it passes this. */
  private static final double MOST_WEIGHT = 0x1p50;

  /**
   * How the rounds are played.
   *
   * @param averaging its discounts are left to the caller, as with any solver
   */
  record Method(
      RegretMinimizer.Discounting discounting, Updates updates, Averaging.Rule averaging) {}

  private final RangeTree game;
  private final Method method;
  private final LongFunction<Kernels> kernels;
  private final CompactLayout layout;
  private final CompactPass pass;
  private final FloatRowPool pool;
  private final BoardWalk walk;

  /** With simultaneous updates, player 0's regrets from the start of the round. */
  private final SequenceFloats earlier;

  private long round;

  /** The averages are stored in multiples of this weight, so that they fit in floats. */
  private double unit;

  CompactRun(RangeTree game, Method method, Workers workers) {
    this(
        game,
        method,
        workers,
        round -> paysForVectors(game, round) ? QUICKEST.get() : Kernels.PLAIN);
  }

  /** A run with the given kernels for each round. */
  CompactRun(RangeTree game, Method method, Workers workers, LongFunction<Kernels> kernels) {
    this.kernels = kernels;
    this.game = game;
    this.method = method;
    layout = new CompactLayout(game);
    pass = new CompactPass(new SequenceFloats(layout), new SequenceFloats(layout));
    earlier =
        new SequenceFloats(
            layout,
            List.<float[][]>of(
                method.updates() == Updates.SIMULTANEOUS ? layout.newArrays(0) : new float[0][]));
    pool = new FloatRowPool(game.maxHands());
    walk =
        new BoardWalk(
            game, layout.first(), pass, pool, new FloatLeafBatch(game.maxHands()), workers);
    restoreLockedRegrets();
  }

  private void restoreLockedRegrets() {
    for (Node decision : game.decisions()) {
      layout
          .choice(decision)
          .locked()
          .writeTo(pass.regrets.of(layout.boardOf(decision), decision.player()));
    }
  }

  /** Whether the game is large enough for vector kernels, and this JVM has none. */
  static boolean missesVectors(RangeTree game) {
    return paysForVectors(game, 0) && QUICKEST.get().equals(Kernels.PLAIN);
  }

  private static boolean paysForVectors(RangeTree game, long round) {
    return 2 * game.nodes() * Math.max(round, LIKELY_ROUNDS) > NODES_FOR_VECTORS;
  }

  static long estimateBytes(RangeTree game, Updates updates) {
    long floats =
        (updates == Updates.SIMULTANEOUS ? 3 : 2) * CompactLayout.floats(game, 0)
            + 2 * CompactLayout.floats(game, 1);
    return Float.BYTES * floats + BYTES_PER_STATE * game.size().states();
  }

  @Override
  public void play(long currentRound) {
    round = currentRound;
    pass.kernels = kernels.apply(round);
    pass.weight = inUnits(method.averaging().weight(round));
    if (method.updates() == Updates.SIMULTANEOUS) {
      pass.regrets.copyTo(earlier.byPlayer().get(0), 0);
      pass(0, round, pass.regrets);
      pass(1, round, earlier);
    } else if (method.averaging().lastIterate()) {
      pass(0, round, pass.regrets);
      pass(1, round, pass.regrets);
    } else {
      pass(1, Math.max(1, round - 1), pass.regrets);
      if (round == 1) {
        // No round came before. The pass was only for player 0's average.
        pass.regrets.scale(1, 0);
        restoreLockedRegrets();
      }
      pass(0, round, pass.regrets);
    }
  }

  private void pass(int player, long ofRound, SequenceFloats played) {
    pass.player = player;
    pass.played = played;
    pass.keepPositive = share(method.discounting().ofPositive().applyAsDouble(ofRound - 1));
    pass.keepNegative = share(method.discounting().ofNegative().applyAsDouble(ofRound - 1));
    CompactBoard first = layout.first();
    int reach = pool.take();
    Hands opponent = ((PublicTree) game).root().hands(1 - player);
    char[] leaders = first.classes[1 - player].leaders;
    for (int each = 0; each < leaders.length; each++) {
      pool.floats[reach + each] = (float) opponent.weight(leaders[each]);
    }
    int values = pool.takeZeros(first.length(player));
    walk.start(first, 0, reach, values);
    walk.settle();
    pool.release(values);
    pool.release(reach);
  }

  private static float share(double kept) {
    if (!(kept >= 0 && kept <= 1)) {
      throw new ArithmeticException(
          "the minimizer's discounting keeps " + kept + " of a regret, which is not from 0 to 1");
    }
    return (float) kept;
  }

  /** Weights grow without bound, and floats do not. Scaling by a power of two is exact. */
  private float inUnits(double weight) {
    if (weight > MOST_WEIGHT * unit) {
      double larger = Math.scalb(1.0, Math.getExponent(weight));
      pass.averages.scale(0, (float) (unit / larger));
      pass.averages.scale(1, (float) (unit / larger));
      unit = larger;
    }
    return weight == 0 ? 0 : (float) (weight / unit);
  }

  @Override
  public void discountAverage(double factor) {
    unit *= factor;
  }

  @Override
  public long nodesTouched() {
    return 2 * round * game.nodes();
  }

  @Override
  public long infosetUpdates() {
    return round * (game.size().infosets(0) + game.size().infosets(1));
  }

  SequenceWeights average() {
    return new CompactWeights(game, pass.averages, false);
  }

  SequenceWeights current() {
    return new CompactWeights(game, pass.regrets, true);
  }

  @Override
  public void averageWeights(int player, double[] weights) {
    average().write(player, weights);
  }

  /**
   * Saves or restores 64 bits for each decision, action and hand: the regret's float in the upper
   * half, and the average's in the lower.
   */
  @Override
  public void transfer(Checkpoint checkpoint) {
    round = checkpoint.transfer(round);
    unit = Double.longBitsToDouble(checkpoint.transfer(Double.doubleToRawLongBits(unit)));
    double[] words = new double[game.maxHands()];
    for (Node decision : game.decisions()) {
      CompactState.Choice choice = layout.choice(decision);
      float[] regrets = pass.regrets.of(layout.boardOf(decision), choice.player());
      float[] averages = pass.averages.of(layout.boardOf(decision), choice.player());
      HandClasses classes = layout.boardOf(decision).classes[choice.player()];
      for (int action = 0; action < choice.actions(); action++) {
        for (int hand = 0; hand < classes.classOf.length; hand++) {
          int at = SequenceFloats.place(choice, action, classes.classOf[hand]);
          words[hand] =
              Double.longBitsToDouble(
                  (long) Float.floatToRawIntBits(regrets[at]) << Integer.SIZE
                      | Integer.toUnsignedLong(Float.floatToRawIntBits(averages[at])));
        }
        checkpoint.transfer(words, 0, classes.classOf.length);
        if (checkpoint.restoring()) {
          double[] ofRegrets = meansOf(words, Integer.SIZE, classes);
          double[] ofAverages = meansOf(words, 0, classes);
          for (int each = 0; each < classes.count(); each++) {
            regrets[SequenceFloats.place(choice, action, each)] = (float) ofRegrets[each];
            averages[SequenceFloats.place(choice, action, each)] = (float) ofAverages[each];
          }
        }
      }
    }
  }

  /**
   * Unpacks the float that starts at bit {@code shift} of each hand's word, and returns each
   * class's mean. The hands of a class may differ in a checkpoint of 0.3.0.
   */
  private static double[] meansOf(double[] words, int shift, HandClasses classes) {
    double[] means = new double[classes.count()];
    for (int hand = 0; hand < classes.classOf.length; hand++) {
      means[classes.classOf[hand]] +=
          Float.intBitsToFloat((int) (Double.doubleToRawLongBits(words[hand]) >>> shift));
    }
    Arrays.setAll(means, each -> means[each] / classes.sizes[each]);
    return means;
  }
}
