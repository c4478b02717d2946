package org.lazycfr.internal.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.backend.Page;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.run.Point;
import org.lazycfr.internal.text.HtmlTemplate;

/** Builds strategy.html, one page on which to click through a strategy. */
public final class StrategyPage implements Page {

  /** About the most characters of data that a browser opens with no wait. */
  private static final long BUDGET = 8_000_000;

  private static final HtmlTemplate PAGE = new HtmlTemplate(StrategyPage.class);

  /**
   * What the page says of its run.
   *
   * @param unit that of the game's payoffs, or 0
   */
  private record Heading(
      String game, String solver, long rounds, double nashConv, double value, double unit) {}

  private record Data(
      Heading heading, long infosets, Position.@Nullable Cards cards, Excerpt.Content excerpt) {}

  private final GameForm game;
  private final Position root;
  private final Excerpt excerpt;

  public StrategyPage(GameForm game, Profile profile) {
    this(game, profile, BUDGET);
  }

  StrategyPage(GameForm game, Profile profile, long budget) {
    this.game = game;
    root = game.start(profile);
    excerpt = new Excerpt(game, root, budget);
  }

  @Override
  public boolean wants(Position position) {
    return excerpt.keeps(position);
  }

  @Override
  public void offer(Appraised infoset) {
    excerpt.offer(infoset);
  }

  /**
   * Users' text enters only as JSON with no angle bracket in it, and the script sets it only as
   * text.
   */
  @Override
  public void write(Path file, RunRecord record) {
    Point last = record.last();
    Heading heading =
        new Heading(
            record.game(),
            record.solver(),
            last.round(),
            last.nashConv(),
            last.value(),
            record.payoffUnit().orElse(0));
    Data data = new Data(heading, game.infosetCount(), root.cards().orElse(null), excerpt.finish());
    String html = PAGE.fill("strategy.html", data, PAGE::resource);
    AtomicFile.write(file, out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
  }
}
