package org.lazycfr.internal.lazy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;

/** Answers by a hash of the question, and notes everything that it can see of each infoset. */
final class ErraticPolicy implements SegmentationPolicy {
  /** For each rule made, what it saw by round, player, infoset and action. */
  final List<Map<List<Long>, double[]>> sightings = new ArrayList<>();

  private final long seed;

  ErraticPolicy(long seed) {
    this.seed = seed;
  }

  @Override
  public String name() {
    return "erratic";
  }

  @Override
  public String description() {
    return "Arbitrary answers";
  }

  @Override
  public Rule create(Arguments arguments) {
    Map<List<Long>, double[]> seen = new HashMap<>();
    sightings.add(seen);
    double eagerness = new SplittableRandom(seed).nextDouble(0.2, 1);
    return new Rule() {
      @Override
      public boolean due(Candidate infoset) {
        infoset.store(1, infoset.stored(1) + infoset.round());
        return open(infoset, -1);
      }

      @Override
      public boolean open(Candidate infoset, int action) {
        List<Long> question =
            List.of(
                infoset.round(), (long) infoset.player(), (long) infoset.index(), (long) action);
        int shown = Math.max(action, 0);
        infoset.storeFor(shown, 0, infoset.storedFor(shown, 0) + 1);
        double[] view = {
          infoset.waitingMass(), infoset.chanceMass(), infoset.ownReach(), infoset.depth(),
              infoset.roundsSinceUpdate(),
          infoset.updates(), infoset.probability(shown), infoset.regret(shown), infoset.stored(1),
              infoset.storedFor(shown, 0)
        };
        assertThat(seen.put(question, view)).as("asked twice in a pass").isNull();
        return new SplittableRandom(seed + question.hashCode()).nextDouble() < eagerness;
      }

      @Override
      public Storage storage() {
        return new Storage(1, 2);
      }
    };
  }
}
