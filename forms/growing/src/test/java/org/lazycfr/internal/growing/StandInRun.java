package org.lazycfr.internal.growing;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.CompiledGame;
import org.lazycfr.api.Game;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangePolicy;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Update;
import org.lazycfr.api.Updates;
import org.lazycfr.api.Workers;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.RecordingPlan;
import org.lazycfr.internal.form.RunParts;

/** Plays CFR+ in growing form as the engine would, which this module cannot use. */
final class StandInRun implements CompileListener, RunParts {
  private static final long MOST_NODES = 100_000_000;

  final GrowingGame game;
  final FormRun play;
  final List<String> warnings = new ArrayList<>();

  /** NashConv after each phase. */
  final List<Double> curve = new ArrayList<>();

  long round;

  private final double target;
  private CompiledGame restricted;
  private RegretMinimizer.Rule minimizer;

  StandInRun(Game plugin, double target) {
    this.target = target;
    game = new GrowingGame(NamedGame.of(plugin), this, new WalkPool.MemoryBudget(1 << 27, 1 << 26));
    play = game.start(this);
  }

  StandInRun solve() {
    return playUntil(Long.MAX_VALUE);
  }

  /** It stops sooner at the target, or after much work. */
  StandInRun playUntil(long lastRound) {
    while (round < lastRound && play.nodesTouched() < MOST_NODES && !isSolved()) {
      play.playRound(++round);
      if (play.schedule().isDue(round)) {
        play.schedule().advancePast(round);
        curve.add(play.evaluate().nashConv());
      }
    }
    return this;
  }

  private boolean isSolved() {
    return play.hasProfile() && play.evaluate().nashConv() <= target;
  }

  @Override
  public void met(long nodes) {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void moveTo(
      CompiledGame game, InfosetNames names, UnaryOperator<RegretMinimizer.Rule> wrapper) {
    restricted = game;
    minimizer = wrapper.apply(StandInRun::matchRegrets);
  }

  @Override
  public CompiledGame game() {
    return restricted;
  }

  @Override
  public RegretMinimizer.Rule newMinimizer() {
    return minimizer;
  }

  @Override
  public Solver solver() {
    return new StandInSolver();
  }

  @Override
  public Averaging.Rule averaging() {
    return number -> number;
  }

  @Override
  public double averagingWeight(long number) {
    return averaging().weight(number);
  }

  @Override
  public double target() {
    return target;
  }

  @Override
  public boolean usesLabels() {
    return false;
  }

  @Override
  public Workers workers() {
    return new OneThread();
  }

  @Override
  public void beginRound(long number) {}

  // Neither growing form nor the stand-in solver asks for the rest.

  @Override
  public RecordingPlan recording() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String minimizerSpec() {
    throw new UnsupportedOperationException();
  }

  @Override
  public RunParts forSolver() {
    return this;
  }

  @Override
  public PublicTree tree() {
    throw new UnsupportedOperationException();
  }

  @Override
  public RangePolicy.RangeRule newRangeRule() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Arguments arguments() {
    throw new UnsupportedOperationException();
  }

  @Override
  public SegmentationPolicy.Rule newPolicy() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Updates updates() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long seed() {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> T specialize(
      MethodHandles.Lookup lookup,
      Class<T> type,
      Class<? extends T> kernel,
      int constant,
      Object... arguments) {
    throw new UnsupportedOperationException();
  }

  private static void matchRegrets(Update infoset) {
    for (int action = 0; action < infoset.actions(); action++) {
      infoset.setRegret(action, Math.max(0, infoset.regret(action) + infoset.advantage(action)));
      infoset.setWeight(action, infoset.regret(action));
    }
  }

  private record OneThread() implements Workers {
    @Override
    public int count() {
      return 1;
    }

    @Override
    public void run(int tasks, Job job) {
      IntStream.range(0, tasks).forEach(task -> job.run(task, 0));
    }
  }
}
