package org.example;

import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;

/** Updates what the player's own strategy leads to at once, and the rest only now and then. */
public final class OnPath implements SegmentationPolicy {
  private static final Parameter<Integer> PATIENCE =
      Parameter.integer("patience", 1, 1000, "rounds between updates off the path").withDefault(5);

  @Override
  public String name() {
    return "on-path";
  }

  @Override
  public String description() {
    return "Due at once on the player's own path, and now and then off it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PATIENCE);
  }

  @Override
  public Rule create(Arguments arguments) {
    int patience = arguments.get(PATIENCE);
    return infoset ->
        infoset.waitingMass() > 0
            && (infoset.ownReach() > 0 || infoset.roundsSinceUpdate() >= patience);
  }
}
