package org.example;

import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Round;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;

/** Spends about k updates a round, on the infosets with most waiting mass. */
public final class Budget implements SegmentationPolicy {
  private static final Parameter<Integer> K =
      Parameter.integer("k", 1, Integer.MAX_VALUE, "updates a round, besides the roots")
          .withDefault(50);

  @Override
  public String name() {
    return "budget";
  }

  @Override
  public String description() {
    return "A threshold that moves so that about k infosets are due in each round";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(K);
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Steering(arguments.get(K));
  }

  private record Steering(int k) implements Rule {
    private static final int THRESHOLD = 0;
    private static final int SPENT = 1;

    @Override
    public void beginRound(Round round) {
      double excess = Math.min(20, round.storedForRun(SPENT) / k - 1);
      round.storeForRun(
          THRESHOLD, Math.max(1e-6, round.storedForRun(THRESHOLD) * Math.exp(excess / 10)));
      round.storeForRun(SPENT, 0);
    }

    @Override
    public boolean due(Candidate infoset) {
      boolean due = infoset.waitingMass() >= infoset.storedForRun(THRESHOLD);
      infoset.addForRun(SPENT, due ? 1 : 0);
      return due;
    }

    @Override
    public Storage storage() {
      return new Storage(0, 0, 2);
    }

    @Override
    public boolean allowsThreads() {
      return true;
    }
  }
}
