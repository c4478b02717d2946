package org.lazycfr.internal.policy;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;

/** A rule by the clock alone. The roots are still updated in every round. */
@AutoService(SegmentationPolicy.class)
public final class Periodic implements SegmentationPolicy {
  private static final Parameter<Integer> EVERY =
      Parameter.integer("every", 1, Integer.MAX_VALUE, "the rounds between updates").withDefault(2);

  @Override
  public String name() {
    return "periodic";
  }

  @Override
  public String description() {
    return "Due every so many rounds, whatever has arrived";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(EVERY);
  }

  @Override
  public Rule create(Arguments arguments) {
    int every = arguments.get(EVERY);
    return infoset -> infoset.roundsSinceUpdate() >= every;
  }
}
