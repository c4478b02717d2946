package org.lazycfr.internal.lazy;

import com.google.auto.service.AutoService;
import java.util.List;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RangeSolver;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverContext;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.lazyranges.LazyRangeRun;

/**
 * Lazy-CFR (<a href="https://arxiv.org/abs/1810.04433">Zhou et al., 2018</a>). Reach waits high in
 * the tree until an infoset below is due, and is then delivered exactly. {@link LazyPass} tells
 * how, and docs/algorithms.md says where this departs from the paper's appendix.
 */
@AutoService(Solver.class)
public final class LazySolver implements RangeSolver {
  @Override
  public String name() {
    return "lazy";
  }

  @Override
  public String description() {
    return "Updates the infosets that a segmentation policy finds due";
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        asInThePaper(Preset.of("lazy-cfr", "Lazy-CFR as in the paper", "rm")),
        asInThePaper(Preset.of("lazy-cfr+", "Lazy-CFR+ as in the paper", "rm+").withAveraging(1)),
        Preset.of(
                "lazy-dcfr", "Lazy discounted CFR, the default wherever auto is not", "discounted")
            .withAveraging(3)
            .withSegmentation("adaptive(theta=0.03,kappa=2)"));
  }

  @Override
  public long estimateBytes(SolverContext context) {
    return ArenaBuilder.estimateBytes(context.game(), RecordSize.of(context));
  }

  @Override
  public Instance start(SolverContext context) {
    return new LazyRun(context, LevelScheduler.Sizes.TUNED);
  }

  @Override
  public long estimateBytesOnRanges(Context context) {
    return LazyRangeRun.estimateBytes(context);
  }

  @Override
  public boolean honoursLocks() {
    return true;
  }

  @Override
  public Instance startOnRanges(Context context) {
    return new LazyRangeRun(context);
  }

  private static Preset asInThePaper(Preset preset) {
    return preset.withUpdates(Updates.SIMULTANEOUS).withSegmentation("threshold(reach=1)");
  }
}
