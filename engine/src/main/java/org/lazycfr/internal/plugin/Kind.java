package org.lazycfr.internal.plugin;

import java.util.List;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverPreset;

/**
 * A kind of plugin: its interface, and the word that users know it by. Solvers and presets have the
 * same word, so a solver and a preset cannot have the same name.
 */
public record Kind<P extends Plugin>(String word, Class<P> type) {
  public static final Kind<Game> GAME = new Kind<>("game", Game.class);
  public static final Kind<Solver> SOLVER = new Kind<>("solver", Solver.class);
  public static final Kind<SolverPreset> PRESET = new Kind<>("solver", SolverPreset.class);
  public static final Kind<RegretMinimizer> MINIMIZER =
      new Kind<>("minimizer", RegretMinimizer.class);
  public static final Kind<SegmentationPolicy> POLICY =
      new Kind<>("segmentation", SegmentationPolicy.class);
  public static final Kind<Averaging> AVERAGING = new Kind<>("averaging", Averaging.class);

  public static List<Kind<?>> all() {
    return List.of(GAME, SOLVER, PRESET, MINIMIZER, POLICY, AVERAGING);
  }
}
