package org.lazycfr.internal.minimizer;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;

/**
 * Hedge (<a href="https://doi.org/10.1006/jcss.1997.1504">Freund and Schapire, 1997</a>): play in
 * proportion to exp(η · regret). By default η shrinks with the advantages seen so far, so it needs
 * neither the payoffs' scale nor the number of rounds.
 */
@AutoService(RegretMinimizer.class)
public final class Hedge implements RegretMinimizer {
  private static final Parameter<Double> ETA =
      Parameter.real("eta", 0, 1e100, "a fixed learning rate; without it, the rate adapts");

  /** A smaller exponent gives weight 0, which keeps products of weights from going subnormal. */
  private static final double LEAST_EXPONENT = -100;

  @Override
  public String name() {
    return "hedge";
  }

  @Override
  public String description() {
    return "Exponential weights on the regrets";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ETA);
  }

  @Override
  public Rule create(Arguments arguments) {
    Optional<Double> fixed = arguments.find(ETA);
    if (fixed.isEmpty()) {
      return new AdaptiveRate();
    }
    double eta = fixed.get();
    return infoset -> update(infoset, eta);
  }

  private static void update(Update infoset, double eta) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int action = 0; action < infoset.actions(); action++) {
      infoset.setRegret(action, infoset.regret(action) + infoset.advantage(action));
      greatest = Math.max(greatest, infoset.regret(action));
    }
    for (int action = 0; action < infoset.actions(); action++) {
      // Measuring from the greatest regret leaves the proportions alone, and nothing overflows.
      double exponent = eta * (infoset.regret(action) - greatest);
      infoset.setWeight(action, exponent < LEAST_EXPONENT ? 0 : StrictMath.exp(exponent));
    }
  }

  /** η = √(ln A / Σ‖advantages‖∞²). */
  private static final class AdaptiveRate implements Rule {
    private static final int SQUARES = 0;

    /** Regret is at most 3·√(ln A · Σ‖advantages‖∞²): see docs/convergence.md. */
    private static final double BOUND_CONSTANT = 3;

    private final double[] logarithms =
        IntStream.range(0, 64).mapToDouble(StrictMath::log).toArray();

    @Override
    public void update(Update infoset) {
      double squares = infoset.stored(SQUARES) + largestSquare(infoset);
      infoset.store(SQUARES, squares);
      Hedge.update(infoset, squares > 0 ? Math.sqrt(logActions(infoset)) / Math.sqrt(squares) : 0);
    }

    @Override
    public Storage storage() {
      return new Storage(0, 1);
    }

    /**
     * With a rate η that never rises, regret is at most ln A / η plus each step's mixability gap. A
     * gap is at most min(b, η·b²/2), where b is the largest advantage in size. Summing gives less
     * than 3·√(ln A·Σb²).
     */
    @Override
    public double boundTerm(Update segment) {
      return BOUND_CONSTANT * BOUND_CONSTANT * logActions(segment) * largestSquare(segment);
    }

    private double logActions(Update infoset) {
      int actions = infoset.actions();
      return actions < logarithms.length ? logarithms[actions] : StrictMath.log(actions);
    }

    private static double largestSquare(Update infoset) {
      double largest = 0;
      for (int action = 0; action < infoset.actions(); action++) {
        largest = Math.max(largest, Math.abs(infoset.advantage(action)));
      }
      return largest * largest;
    }
  }
}
