package org.lazycfr.internal.averaging;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.Parameter;

/**
 * A power that changes as the run goes on (<a href="https://arxiv.org/abs/2404.09097">Zhang,
 * McAleer and Sandholm, 2024</a>). After round t, the average so far is in effect multiplied by
 * (t/(t+1))<sup>γ(t)</sup>.
 */
@AutoService(Averaging.class)
public final class PowerSchedule implements Averaging {
  private static final Parameter<Double> FROM =
      Parameter.real("from", 0, 100, "gamma at the start").withDefault(30.0);
  private static final Parameter<Double> TO =
      Parameter.real("to", 0, 100, "gamma at the end, which then holds").withDefault(25.0);
  private static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 1, 1_000_000, "the rounds over which gamma moves")
          .withDefault(1000);

  @Override
  public String name() {
    return "schedule";
  }

  @Override
  public String description() {
    return "A power that moves in a straight line from one value to another";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FROM, TO, ROUNDS);
  }

  @Override
  public Rule create(Arguments arguments) {
    double from = arguments.get(FROM);
    double to = arguments.get(TO);
    int end = arguments.get(ROUNDS);
    double[] logWeights = new double[end + 1];
    for (int round = 1; round < end; round++) {
      double gamma = from + (to - from) * round / end;
      logWeights[round + 1] = logWeights[round] + gamma * ScaledWeights.log2((round + 1.0) / round);
    }
    return new ScaledWeights(
        round ->
            round <= end
                ? logWeights[(int) round]
                : logWeights[end] + to * ScaledWeights.log2((double) round / end));
  }
}
