package org.lazycfr.internal.standin;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;

/** Says yes in every so many rounds. */
@AutoService(SegmentationPolicy.class)
public class Every implements SegmentationPolicy {
  private static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 1, 100, "the period").withDefault(1);

  @Override
  public String name() {
    return "every";
  }

  @Override
  public String description() {
    return "A policy for tests";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ROUNDS);
  }

  @Override
  public Rule create(Arguments arguments) {
    int period = arguments.get(ROUNDS);
    return infoset -> infoset.round() % period == 0;
  }

  /** The same, but it claims to use the seed. */
  @AutoService(SegmentationPolicy.class)
  public static final class Seeded extends Every {
    @Override
    public String name() {
      return "seeded";
    }

    @Override
    public boolean usesSeed() {
      return true;
    }
  }
}
