package org.lazycfr.internal.histories;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/**
 * What seeded random probes show of a game that is not built. They check every state that they
 * meet.
 *
 * <p>A probe goes down level by level, and follows one state of each stratum. Stored runs know
 * their game by the digest, so what the probes meet must never change.
 *
 * @param depth the greatest that was met, as is {@code maxActions}
 * @param payoffs the extremes that were met
 * @param digest of all that was met
 */
public record TreeSample(int depth, int maxActions, PayoffBounds payoffs, String digest) {

  private static final int BATCHES = 3;

  private static final int STATES_PER_BATCH = 4000;
  private static final int MOST_PROBES_PER_BATCH = 50;
  private static final int MOST_MOVES_FOLLOWED = 32;

  public static TreeSample of(String name, State root, GameHints hints) {
    Prober prober = new Prober(new PathChecker(name, hints));
    for (int batch = 0; batch < BATCHES; batch++) {
      prober.batch(root);
    }
    return new TreeSample(
        prober.depth,
        prober.maxActions,
        new PayoffBounds(prober.payoffs.getMin(), prober.payoffs.getMax()),
        prober.digest.hash().toString());
  }

  /** A state that stands for so many of its level. */
  private record Representative(PathChecker.History history, double weight) {}

  private static final class Prober {
    private final PathChecker checker;

    /** Its numbers are specified, so a digest is the same on every JVM. */
    private final Random random = new Random(1);

    private final Hasher digest = Hashing.murmur3_128().newHasher();
    private final DoubleSummaryStatistics payoffs = new DoubleSummaryStatistics();
    private int depth;
    private int maxActions;

    /** The work of the batch in hand. */
    private long work;

    Prober(PathChecker checker) {
      this.checker = checker;
    }

    void batch(State root) {
      work = 0;
      for (int probes = 0; probes < MOST_PROBES_PER_BATCH && work < STATES_PER_BATCH; probes++) {
        probe(root);
      }
    }

    private void probe(State root) {
      Map<Integer, Representative> level = new TreeMap<>();
      meet(checker.start(root), 1, level);
      for (int moves = 1; !level.isEmpty(); moves++) {
        depth = Math.max(depth, moves);
        Map<Integer, Representative> next = new TreeMap<>();
        for (Representative representative : level.values()) {
          int all = representative.history().state().moves();
          int followed = Math.min(all, MOST_MOVES_FOLLOWED);
          int offset = random.nextInt(all);
          for (int i = 0; i < followed; i++) {
            int move = (int) ((offset + (long) i * all / followed) % all);
            digest.putDouble(representative.history().state().probability(move));
            meet(
                checker.after(representative.history(), move),
                representative.weight() * all / followed,
                next);
          }
        }
        level = next;
      }
    }

    private void meet(
        PathChecker.History history, double weight, Map<Integer, Representative> level) {
      State state = history.state();
      work += 1 + state.moves() / MOST_MOVES_FOLLOWED;
      digest
          .putInt(state.player())
          .putInt(state.moves())
          .putDouble(state.payoff())
          .putUnencodedChars(state.infoset());
      if (state.kind() == State.Kind.TERMINAL) {
        payoffs.accept(state.payoff());
        return;
      }
      maxActions =
          state.kind() == State.Kind.DECISION ? Math.max(maxActions, state.moves()) : maxActions;
      level.merge(
          stratumOf(state),
          new Representative(history, weight),
          (held, newcomer) -> {
            double total = held.weight() + weight;
            return new Representative(
                random.nextDouble() * total < weight ? history : held.history(), total);
          });
    }

    /**
     * States with one actor and about as many moves are likely to have about as much below them.
     */
    private static int stratumOf(State state) {
      int moves = state.moves();
      return 3
              * (moves <= MOST_MOVES_FOLLOWED
                  ? moves
                  : MOST_MOVES_FOLLOWED + Integer.highestOneBit(moves))
          + state.player();
    }
  }
}
