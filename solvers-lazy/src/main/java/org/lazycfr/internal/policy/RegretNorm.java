package org.lazycfr.internal.policy;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;

/**
 * Waiting mass can move a regret-matching strategy only by about its ratio to the positive regret,
 * so an infoset waits until that ratio is worth an update. Late rewards are large and raise the
 * regret in turn, so with a high ratio the waits grow until a run stalls.
 */
@AutoService(SegmentationPolicy.class)
public final class RegretNorm implements SegmentationPolicy {
  private static final Parameter<Double> RATIO =
      Parameter.real(
              "ratio",
              0,
              Double.POSITIVE_INFINITY,
              "the mass needed for each unit of the positive regrets' Euclidean norm")
          .withDefault(0.001);

  @Override
  public String name() {
    return "regret-norm";
  }

  @Override
  public String description() {
    return "Due when the waiting mass is large beside the accumulated regret";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RATIO);
  }

  @Override
  public Rule create(Arguments arguments) {
    double ratio = arguments.get(RATIO);
    return infoset -> {
      double mass = infoset.waitingMass();
      return mass > 0 && mass >= ratio * positiveRegretNorm(infoset);
    };
  }

  private static double positiveRegretNorm(Candidate infoset) {
    double squares = 0;
    for (int action = 0; action < infoset.actions(); action++) {
      double regret = Math.max(0, infoset.regret(action));
      squares += regret * regret;
    }
    return Math.sqrt(squares);
  }
}
