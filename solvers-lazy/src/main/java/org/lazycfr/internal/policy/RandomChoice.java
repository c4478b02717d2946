package org.lazycfr.internal.policy;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;

/** A control for the other rules: laziness that knows nothing. */
@AutoService(SegmentationPolicy.class)
public final class RandomChoice implements SegmentationPolicy {
  private static final Parameter<Double> P =
      Parameter.real("p", 0, 1, "the probability of being due").withDefault(0.5);

  @Override
  public String name() {
    return "random";
  }

  @Override
  public String description() {
    return "Due at random, with a fixed probability";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(P);
  }

  @Override
  public boolean usesSeed() {
    return true;
  }

  @Override
  public Rule create(Arguments arguments) {
    double probability = arguments.get(P);
    return infoset -> infoset.random() < probability;
  }
}
