package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.PublicTree;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRequirements;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GameHints;
import org.lazycfr.internal.form.HeapGuard;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.form.RecordingPlan;

/** Solves a game without ever building it, by growing the part that good play needs. */
public record GrowingForm() implements Form {
  // The shares of the heap in which walks remember what they have met.
  private static final double SHARE_OF_NODES = 0.45;
  private static final double SHARE_OF_INFOSETS = 0.125;

  @Override
  public String name() {
    return "growing";
  }

  @Override
  public String qualifier() {
    return " in growing form";
  }

  @Override
  public Optional<String> obstacle(FormRequirements run) {
    if (run.locks()) {
      return Optional.of(
          "a lock is checked against all of a game's infosets, which that form never lists");
    }
    RecordingPlan recording = run.recording();
    if (recording.lastIterate() || recording.evaluateEvery() > 0) {
      return Optional.of("that form evaluates only its best strategies, at the end of a phase");
    }
    if (recording.trace() > 0) {
      return Optional.of("a trace needs infosets that keep their numbers");
    }
    return recording.diagnostics()
        ? Optional.of("diagnostics walk the whole game in every round")
        : run.needFor(PublicTree.class);
  }

  @Override
  public GameForm compile(NamedGame game, Locks locks, CompileListener watcher) {
    long heap = HeapGuard.capacity();
    GrowingGame sampled =
        new GrowingGame(
            game,
            watcher,
            new WalkPool.MemoryBudget(
                (long) (SHARE_OF_NODES * heap), (long) (SHARE_OF_INFOSETS * heap)));
    GameHints hints = sampled.hints();
    hints
        .bounds()
        .ifPresent(
            bounds ->
                watcher.note(
                    "the game declares payoffs from %s to %s. The result is exact only if that is true, which is checked at every leaf that is met"
                        .formatted(plain(bounds.least()), plain(bounds.greatest()))));
    List<String> lacking = new ArrayList<>();
    if (hints.bounds().isEmpty()) {
      lacking.add("payoffBounds()");
    }
    if (hints.fallback().isEmpty()) {
      lacking.add("fallback()");
    }
    if (game.plugin() instanceof RangeGame cards && !cards.adviceOnShrinking().isEmpty()) {
      watcher.note(
          game.name() + " would be solved sooner if it were smaller. " + cards.adviceOnShrinking());
    } else if (!lacking.isEmpty()) {
      watcher.note(
          game.name()
              + " would be solved sooner if its Game had "
              + String.join(" and ", lacking)
              + ": see docs/large-games.md");
    }
    return sampled;
  }

  @Override
  public boolean prefersCheckpoint() {
    return true;
  }

  private static String plain(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }

  @Override
  public boolean keepsListener() {
    return true;
  }
}
