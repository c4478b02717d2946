package org.lazycfr.internal.averaging;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.Parameter;

/**
 * Round t weighs t<sup>γ</sup>, as in <a href="https://arxiv.org/abs/1809.04040">Brown and
 * Sandholm, 2019</a>.
 */
@AutoService(Averaging.class)
public final class Power implements Averaging {

  private static final Parameter<Double> GAMMA =
      Parameter.real("gamma", 0, 100, "round t weighs t^gamma").withDefault(1.0);

  @Override
  public String name() {
    return "power";
  }

  @Override
  public String description() {
    return "A power of the round; a bare number is short for it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GAMMA);
  }

  @Override
  public Rule create(Arguments arguments) {
    double gamma = arguments.get(GAMMA);
    long unscaledRounds = (long) StrictMath.pow(2, (ScaledWeights.BITS - 1) / gamma);
    return new Weights(
        gamma,
        unscaledRounds,
        new ScaledWeights(round -> gamma * ScaledWeights.log2((double) round)));
  }

  /**
   * Until the weights need scaling they are plain products, which are quick, and exact for a whole
   * γ.
   */
  private record Weights(double gamma, long unscaledRounds, Rule scaled) implements Rule {
    @Override
    public double weight(long round) {
      if (round > unscaledRounds) {
        return scaled.weight(round);
      }
      // StrictMath.pow would allocate.
      double fraction = gamma - Math.floor(gamma);
      double weight = fraction == 0 ? 1 : StrictMath.exp(fraction * StrictMath.log((double) round));
      for (int power = (int) gamma; power > 0; power--) {
        weight *= (double) round;
      }
      return weight;
    }

    @Override
    public double discount(long round) {
      return round > unscaledRounds ? scaled.discount(round) : 1;
    }
  }
}
