package org.lazycfr.internal.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.backend.PageWriter;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.text.HtmlTemplate;

/** Builds strategy.html, one page on which to click through a strategy. */
public final class StrategyPage implements PageWriter {
  /** About the most characters of data that a browser opens with no wait. */
  private static final long BUDGET = 8_000_000;

  private static final HtmlTemplate PAGE = new HtmlTemplate(StrategyPage.class);

  /**
   * What the page's script is given.
   *
   * @param built whether the game is built. If it is not, the page has only lines that are played.
   * @param served whether it may ask for any line of play
   */
  private record Data(
      PageHeading heading,
      boolean built,
      long infosets,
      long locked,
      boolean served,
      Position.@Nullable Cards cards,
      GameExcerpt.Content excerpt) {}

  private final GameForm game;
  private final StrategyProfile profile;
  private final Position.@Nullable Cards cards;
  private final MostReachedExcerpt mostReached;

  public StrategyPage(GameForm game, StrategyProfile profile) {
    this(game, profile, ShownPosition.start(game, profile));
  }

  StrategyPage(GameForm game, StrategyProfile profile, ShownPosition root) {
    this.game = game;
    this.profile = profile;
    cards = root.position().cards().orElse(null);
    mostReached =
        new MostReachedExcerpt(profile, root, BUDGET, game.isBuilt() ? 0 : Double.MIN_VALUE);
  }

  @Override
  public void accept(InfosetValues infoset) {
    mostReached.offer(infoset);
  }

  @Override
  public void readAlone() {
    for (int player = 0; player < 2 && mostReached.takesOffers() && game.isBuilt(); player++) {
      profile.appraise(player, Continuation.PROFILE, StrategyProfile.ALL_STREETS, this);
    }
  }

  @Override
  public void write(Path file, RunRecord record) {
    byte[] html = html(PageHeading.of(record), false);
    AtomicFile.write(file, out -> out.write(html));
  }

  /**
   * Users' text enters only as JSON with no angle bracket in it, and the script sets it only as
   * text.
   */
  byte[] html(PageHeading heading, boolean served) {
    Data data =
        new Data(
            heading,
            game.isBuilt(),
            game.infosetCount(),
            game.lockedInfosets(),
            served,
            cards,
            mostReached.finish());
    String sources = served ? "'self'" : "'none'";
    return PAGE.fill(
            "strategy.html", data, slot -> slot.equals("sources") ? sources : PAGE.resource(slot))
        .getBytes(StandardCharsets.UTF_8);
  }
}
