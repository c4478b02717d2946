package org.lazycfr.internal.minimizer;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Storage;
import org.lazycfr.api.Update;

/**
 * The minimizer of APCFR+ (<a href="https://arxiv.org/abs/2503.12770">Meng et al., 2025</a>):
 * {@link Asymmetric}, with an α that each infoset finds for itself. It is large where advantages
 * have changed much beside the regrets.
 */
@AutoService(RegretMinimizer.class)
public final class Damped implements RegretMinimizer {
  private static final Parameter<Double> MOST =
      Parameter.real("most", 0, 1000, "the greatest alpha; the prediction is divided by 1 + alpha")
          .withDefault(5.0);

  @Override
  public String name() {
    return "damped";
  }

  @Override
  public String description() {
    return "Like asymmetric, with an alpha that follows how well prediction has done";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MOST);
  }

  @Override
  public Rule create(Arguments arguments) {
    return new Damping(arguments.get(MOST));
  }

  private record Damping(double most) implements Rule {
    private static final int LAST_ADVANTAGE = 0;

    // The slots of the infoset's sums of squared changes.
    private static final int OF_ADVANTAGES = 0;
    private static final int OF_REGRETS = 1;

    @Override
    public void update(Update infoset) {
      double ofAdvantages = infoset.stored(OF_ADVANTAGES);
      double ofRegrets = infoset.stored(OF_REGRETS);
      for (int action = 0; action < infoset.actions(); action++) {
        double advantage = infoset.advantage(action);
        double regret = Regrets.positivePart(infoset.regret(action) + advantage);
        ofAdvantages += square(advantage - infoset.storedFor(action, LAST_ADVANTAGE));
        ofRegrets += square(regret - infoset.regret(action));
        infoset.storeFor(action, LAST_ADVANTAGE, advantage);
        infoset.setRegret(action, regret);
      }
      infoset.store(OF_ADVANTAGES, ofAdvantages);
      infoset.store(OF_REGRETS, ofRegrets);
      double alpha = ofRegrets > 0 ? Math.min(most, Math.sqrt(ofAdvantages / ofRegrets)) : most;
      for (int action = 0; action < infoset.actions(); action++) {
        infoset.setWeight(
            action,
            Regrets.positivePart(infoset.regret(action) + infoset.advantage(action) / (1 + alpha)));
      }
    }

    private static double square(double number) {
      return number * number;
    }

    @Override
    public Storage storage() {
      return new Storage(1, 2);
    }
  }
}
