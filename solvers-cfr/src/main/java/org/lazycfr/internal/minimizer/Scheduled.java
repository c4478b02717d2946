package org.lazycfr.internal.minimizer;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RegretMinimizer;

/**
 * {@link Discounted} with exponents that move as the run goes on: the minimizer of HS-DCFR (<a
 * href="https://arxiv.org/abs/2404.09097">Zhang, McAleer and Sandholm, 2024</a>). The paper's
 * schedule spans a run of known length. Ours holds its last values, so a run may go on.
 */
@AutoService(RegretMinimizer.class)
public final class Scheduled implements RegretMinimizer {
  private static final Parameter<Integer> UPDATES =
      Parameter.integer(
              "updates",
              1,
              1_000_000,
              "over so many, alpha goes from 1 to 4 and beta from -1 to -3")
          .withDefault(1000);

  @Override
  public String name() {
    return "scheduled";
  }

  @Override
  public String description() {
    return "Like discounted, with exponents that move in a straight line";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(UPDATES);
  }

  @Override
  public Rule create(Arguments arguments) {
    int updates = arguments.get(UPDATES);
    return new Discounted.Fading(moving(1, 4, updates), moving(-1, -3, updates));
  }

  private static Discounts moving(double from, double to, int updates) {
    return new Discounts(
        count -> from + (to - from) * (double) Math.min(count, updates) / updates, 1);
  }
}
