package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.PayoffBounds;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRun;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GameHints;
import org.lazycfr.internal.form.GameShape;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.ProfileFactory;
import org.lazycfr.internal.form.RunParts;
import org.lazycfr.internal.histories.GameSize;
import org.lazycfr.internal.histories.PathChecker;
import org.lazycfr.internal.histories.SizeEstimator;
import org.lazycfr.internal.histories.TreeSample;

/**
 * A game in growing form. It is not built, and is known only by its root, its hints and a sample.
 */
final class GrowingGame implements GameForm {

  private final String name;
  private final State root;
  private final GameHints hints;
  private final TreeSample sample;
  private final GameSize size;
  private final CompileListener watcher;
  private final WalkPool.MemoryBudget budget;
  private final double compileSeconds;

  GrowingGame(NamedGame game, CompileListener watcher, WalkPool.MemoryBudget budget) {
    this.watcher = watcher;
    this.budget = budget;
    long start = System.nanoTime();
    name = game.name();
    root = game.root();
    hints = game.hints();
    sample = TreeSample.of(name, root, hints);
    GameSize counted = SizeEstimator.estimate(root);
    size = counted.isExact() ? counted : counted.withClaim(game.historiesAtLeast());
    if (size.histories() < game.historiesAtLeast()) {
      watcher.warn(
          name
              + " has "
              + describeSize()
              + ", but its historiesAtLeast gives "
              + game.historiesAtLeast());
    }

    compileSeconds = (System.nanoTime() - start) / 1e9;
  }

  String name() {
    return name;
  }

  State root() {
    return root;
  }

  GameHints hints() {
    return hints;
  }

  /** The least and the greatest payoff of the sample. */
  PayoffBounds extremes() {
    return sample.payoffs();
  }

  WalkPool.MemoryBudget budget() {
    return budget;
  }

  CompileListener watcher() {
    return watcher;
  }

  /** The error of a game that a walk has found to break a rule, at one history or between two. */
  BadInputException brokenAt(List<IntList> paths) {
    return PathChecker.explain(name, hints, root, paths);
  }

  @Override
  public Form form() {
    return new GrowingForm();
  }

  @Override
  public FormRun start(RunParts parts) {
    return new GrowingRun(this, parts);
  }

  /** Nobody knows how far it will grow, so it asks for the heap to itself. */
  @Override
  public long estimateBytes(RunParts parts) {
    return budget.cacheBytes() + 2 * budget.infosetBytes();
  }

  @Override
  public ProfileFactory profiles() {
    return new WalkedProfileFactory(this);
  }

  @Override
  public boolean isBuilt() {
    return false;
  }

  @Override
  public GameShape shape() {
    return new GameShape(
        (long) size.histories(),
        (long) size.terminals(),
        List.of(),
        List.of(),
        sample.depth(),
        sample.maxActions(),
        List.of(),
        Map.of(),
        List.of());
  }

  @Override
  public String describeSize() {
    if (size.isExact()) {
      return String.format(Locale.ROOT, "%,.0f histories", size.histories());
    }
    return String.format(Locale.ROOT, "about %.1e histories", size.histories())
        .replace("e+0", "e")
        .replace("e+", "e");
  }

  @Override
  public long infosetCount() {
    return 0;
  }

  @Override
  public long lockedInfosets() {
    return 0;
  }

  @Override
  public double compileSeconds() {
    return compileSeconds;
  }

  @Override
  public long bytes() {
    return 0;
  }

  @Override
  public double payoffRange() {
    return extremes().greatest() - extremes().least();
  }

  @Override
  public double resolution() {
    return 16 * Math.ulp(Math.max(-extremes().least(), extremes().greatest()));
  }

  @Override
  public String fingerprint() {
    return sample.digest();
  }
}
