package org.lazycfr.internal.policy;

import com.google.auto.service.AutoService;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Counters;
import org.lazycfr.api.Infoset;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugins;
import org.lazycfr.api.RangeCandidate;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Storage;

/**
 * Overrules any policy that waits too long, so that the proof in docs/convergence.md holds whatever
 * it says. The policy is always asked, so that its own state stays true.
 */
@AutoService(SegmentationPolicy.class)
public final class Guarded implements RangePolicy {
  private static final Parameter<String> POLICY =
      Parameter.text("policy", "the spec of the policy to guard").withDefault("adaptive");
  private static final Parameter<Double> G =
      Parameter.real(
              "g",
              0,
              Double.MAX_VALUE,
              "due at a mass of g * sqrt(round), and open after so many rounds")
          .withDefault(4.0);

  private static final Storage LAST_OPENED = new Storage(1, 0);

  @Inject @Nullable Plugins plugins;
  @Inject @Nullable Counters counters;

  @Override
  public String name() {
    return "guarded";
  }

  @Override
  public String description() {
    return "Another policy, overruled wherever it waits too long to converge";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(POLICY, G);
  }

  @Override
  public Optional<String> wrapped(Arguments arguments) {
    return Optional.of(arguments.get(POLICY));
  }

  @Override
  public Rule create(Arguments arguments) {
    return new OnHistories(
        Objects.requireNonNull(plugins).policy(arguments.get(POLICY)), guard(arguments));
  }

  @Override
  public RangeRule createForRanges(Arguments arguments) {
    return new OnRanges(
        Objects.requireNonNull(plugins).rangeRule(arguments.get(POLICY)), guard(arguments));
  }

  private Guard guard(Arguments arguments) {
    return new Guard(arguments.get(G), Objects.requireNonNull(counters).named("overruled"));
  }

  private record Guard(double g, Counters.Counter overruled) {
    /** The policy's answer, or yes if so much has waited. */
    boolean decide(boolean answer, double waited, Infoset infoset) {
      boolean overrules = !answer && waited >= g * Math.sqrt((double) infoset.round());
      if (overrules) {
        overruled.increment();
      }
      return answer || overrules;
    }

    boolean opens(boolean answer, Infoset infoset, int action) {
      double round = (double) infoset.round();
      boolean open = decide(answer, round - infoset.storedFor(action, 0), infoset);
      if (open) {
        infoset.storeFor(action, 0, round);
      }
      return open;
    }
  }

  private record OnHistories(Rule policy, Guard guard) implements Rule {
    @Override
    public boolean due(Candidate infoset) {
      return policy.due(infoset) || guard.decide(false, infoset.waitingMass(), infoset);
    }

    @Override
    public boolean open(Candidate infoset, int action) {
      return guard.opens(policy.open(infoset, action), infoset, action);
    }

    @Override
    public Storage storage() {
      return LAST_OPENED;
    }
  }

  private record OnRanges(RangeRule policy, Guard guard) implements RangeRule {
    @Override
    public boolean release(RangeCandidate infoset, int action) {
      return guard.decide(
          policy.release(infoset, action), infoset.waitingReach(action) / infoset.share(), infoset);
    }

    @Override
    public boolean open(RangeCandidate infoset, int action) {
      return guard.opens(
          policy.open(infoset, action) || infoset.probability(action) > 0, infoset, action);
    }

    @Override
    public Storage storage() {
      return LAST_OPENED;
    }
  }
}
