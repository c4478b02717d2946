package org.lazycfr.internal.lp;

import com.google.auto.service.AutoService;
import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.internal.exact.CompleteProgram;
import org.lazycfr.internal.histories.SequenceForm;

/**
 * The linear program in sequence form (Koller, Megiddo and von Stengel, 1996), solved in doubles.
 * The first round solves the whole game. Later ones remove what the library's tolerances have left.
 */
@AutoService(Solver.class)
public final class LpSolver implements Solver {
  @Override
  public String name() {
    return "lp";
  }

  @Override
  public String description() {
    return "The whole linear program in sequence form, as one round";
  }

  @Override
  public List<Preset> presets() {
    return List.of(Preset.of(name(), description()));
  }

  @Override
  public Instance start(SolverContext context) {
    new OrTools().require();
    return new Rounds(context);
  }

  private static final class Rounds implements Instance {
    private final SolverContext context;
    private final Supplier<CompleteProgram> program;
    private final double[][] plans = new double[2][];
    private long nodes;
    private long updates;
    private boolean canImprove = true;

    Rounds(SolverContext context) {
      this.context = context;
      program = Suppliers.memoize(() -> new CompleteProgram(context.game(), context::checkForStop));
      for (int player = 0; player < 2; player++) {
        plans[player] = new double[context.game().infosets(player).sequences()];
        SequenceForm.toPlan(context.game().infosets(player), plans[player]);
      }
    }

    @Override
    public void play(long round) {
      CompiledGame game = context.game();
      try (OrTools library = new OrTools()) {
        canImprove = canImprove && program.get().improve(plans, library, context::checkForStop);
      }
      // A round that finds nothing to do counts too, so that a run with an impossible target is
      // seen to stall.
      nodes += 2L * game.histories().size();
      updates += game.infosets(0).size() + game.infosets(1).size();
    }

    @Override
    public long nodesTouched() {
      return nodes;
    }

    @Override
    public long infosetUpdates() {
      return updates;
    }

    @Override
    public void averageWeights(int player, double[] weights) {
      System.arraycopy(plans[player], 0, weights, 0, weights.length);
    }

    @Override
    public void currentWeights(int player, double[] weights) {
      averageWeights(player, weights);
    }

    @Override
    public void discountAverage(double factor) {}

    @Override
    public void transfer(Checkpoint checkpoint) {
      nodes = checkpoint.transfer(nodes);
      updates = checkpoint.transfer(updates);
      Stream.of(plans).forEach(plan -> checkpoint.transfer(plan, 0, plan.length));
    }
  }
}
