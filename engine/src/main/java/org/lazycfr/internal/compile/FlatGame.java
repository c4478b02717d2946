package org.lazycfr.internal.compile;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.function.Supplier;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.api.InfosetTree;
import org.lazycfr.api.PayoffMatrix;
import org.lazycfr.api.State;

/** A compiled game, with the root state from which its labels can be read again. */
public final class FlatGame implements CompiledGame {
  private final State root;
  private final FlatHistoryTree histories;
  private final List<FlatInfosetTree> infosets;
  private final FlatPayoffMatrix payoffs;
  private final double compileSeconds;
  private final Supplier<String> fingerprint = Suppliers.memoize(this::digest);

  FlatGame(
      State root,
      FlatHistoryTree histories,
      List<FlatInfosetTree> infosets,
      FlatPayoffMatrix payoffs,
      double compileSeconds) {
    this.root = root;
    this.histories = histories;
    this.infosets = infosets;
    this.payoffs = payoffs;
    this.compileSeconds = compileSeconds;
  }

  public State root() {
    return root;
  }

  @Override
  public HistoryTree histories() {
    return histories;
  }

  @Override
  public InfosetTree infosets(int player) {
    return infosets.get(player);
  }

  @Override
  public PayoffMatrix payoffs() {
    return payoffs;
  }

  public double compileSeconds() {
    return compileSeconds;
  }

  public long bytes() {
    return histories.bytes() + infosets.get(0).bytes() + infosets.get(1).bytes() + payoffs.bytes();
  }

  /** The size below which a value or a NashConv may be nothing but rounding. */
  public double resolution() {
    return 16 * Math.ulp(histories.largestPayoff());
  }

  /** A digest of the tree, its infosets, probabilities and payoffs. Labels play no part. */
  public String fingerprint() {
    return fingerprint.get();
  }

  private String digest() {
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
