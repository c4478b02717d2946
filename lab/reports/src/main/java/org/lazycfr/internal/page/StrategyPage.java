package org.lazycfr.internal.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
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
   * @param linePath where the page may ask for any line of play, if it is served
   */
  private record Data(
      PageHeading heading,
      boolean built,
      long infosets,
      long locked,
      double unit,
      double bigBlind,
      @Nullable String linePath,
      Position.@Nullable Cards cards,
      GameExcerpt.Content excerpt) {}

  private final GameDetails details;
  private final GameForm game;
  private final StrategyProfile profile;
  private final ShownPosition root;
  private final MostReachedExcerpt mostReached;

  public StrategyPage(GameDetails details, GameForm game, StrategyProfile profile) {
    this(new ShownStrategy(details, game, profile, List.of()));
  }

  StrategyPage(ShownStrategy strategy) {
    details = strategy.details();
    game = strategy.game();
    profile = strategy.profile();
    root = ShownPosition.start(strategy);

    mostReached =
        new MostReachedExcerpt(profile, root, BUDGET, game.isBuilt() ? 0 : Double.MIN_VALUE);
  }

  ShownPosition root() {
    return root;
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
    byte[] html = html(PageHeading.of(record), null);
    AtomicFile.write(file, out -> out.write(html));
  }

  /**
   * Users' text enters only as JSON with no angle bracket in it, and the script sets it only as
   * text.
   */
  byte[] html(PageHeading heading, @Nullable String linePath) {
    Data data =
        new Data(
            heading,
            game.isBuilt(),
            game.infosetCount(),
            game.lockedInfosets(),
            details.unit(),
            details.bigBlind(),
            linePath,
            root.position().cards().orElse(null),
            mostReached.finish());
    String sources = linePath == null ? "'none'" : "'self'";
    return PAGE.fill(
            "strategy.html", data, slot -> slot.equals("sources") ? sources : PAGE.resource(slot))
        .getBytes(StandardCharsets.UTF_8);
  }
}
