package org.lazycfr.internal.histories;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/**
 * What seeded random probes show of a game that is not built. They check every state that they
 * meet.
 *
 * <p>A probe estimates the size as Knuth's does (1975), by taking each state that it follows for
 * all that it passes over. As in Chen's refinement (1992), it goes down level by level and follows
 * one state of each sort, so that rare long lines are not missed.
 *
 * @param histories an estimate, as is {@code terminals}
 * @param depth the greatest that was met, as is {@code maxActions}
 * @param payoffs the extremes that were met
 * @param digest of all that was met
 */
public record TreeSample(
    double histories,
    double terminals,
    int depth,
    int maxActions,
    PayoffBounds payoffs,
    String digest) {
  /** The median of so many means is safe from one lucky probe. */
  private static final int BATCHES = 3;

  private static final int STATES_PER_BATCH = 4000;
  private static final int MOST_PROBES_PER_BATCH = 50;
  private static final int MOST_MOVES_FOLLOWED = 32;

  public static TreeSample of(String name, State root, GameHints hints) {
    Prober prober = new Prober(new PathChecker(name, hints));
    List<Size> means =
        Stream.generate(() -> prober.batch(root))
            .limit(BATCHES)
            .sorted(Comparator.comparingDouble(Size::histories))
            .toList();
    Size median = means.get(BATCHES / 2);
    return new TreeSample(
        median.histories(),
        median.terminals(),
        prober.depth,
        prober.maxActions,
        new PayoffBounds(prober.payoffs.getMin(), prober.payoffs.getMax()),
        prober.digest.hash().toString());
  }

  private record Size(double histories, double terminals) {}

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

    // Totals over the probes of the batch in hand.
    private long work;
    private double histories;
    private double terminals;

    Prober(PathChecker checker) {
      this.checker = checker;
    }

    Size batch(State root) {
      work = 0;
      histories = 0;
      terminals = 0;
      int probes = 0;
      for (; probes < MOST_PROBES_PER_BATCH && work < STATES_PER_BATCH; probes++) {
        probe(root);
      }
      return new Size(histories / probes, terminals / probes);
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
      histories += weight;
      digest
          .putInt(state.player())
          .putInt(state.moves())
          .putDouble(state.payoff())
          .putUnencodedChars(state.infoset());
      if (state.kind() == State.Kind.TERMINAL) {
        terminals += weight;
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
