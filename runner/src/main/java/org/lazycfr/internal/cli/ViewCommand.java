package org.lazycfr.internal.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.form.Evaluation;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.match.Match;
import org.lazycfr.internal.match.MatchRequest;
import org.lazycfr.internal.page.GameDetails;
import org.lazycfr.internal.page.PageHeading;
import org.lazycfr.internal.page.ShownStrategy;
import org.lazycfr.internal.page.StrategyServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Serves a strategy's page, with every line of the game. */
@Command(
    name = "view",
    description = "Explore a strategy in the browser, down to every line. Ctrl-C ends it.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr view results/flop",
      "  lazycfr view results/river --strategy results/river --strategy reply.csv"
    })
final class ViewCommand implements Callable<Integer> {
  private static final Duration POLL = Duration.ofMillis(50);

  private static final Parameter<Integer> PORT = Parameter.integer("port", 0, 0xFFFF, "");
  private static final int USUAL_PORT = 8473;

  @ParentCommand RootCommand root;

  @Mixin StrategyOptions strategies = new StrategyOptions();

  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "The port to listen at. Default: " + USUAL_PORT + ", or another if that is taken.")
  @Nullable String port;

  @Override
  public Integer call() throws IOException {
    List<Integer> ports =
        port == null
            ? List.of(USUAL_PORT, USUAL_PORT + 1, USUAL_PORT + 2, 0)
            : List.of(PORT.parse(port));
    Match match = strategies.read(root, MatchRequest.From.CHECKPOINTS);
    root.console().say("working out the values");
    StrategyProfile profile = match.profile();
    PageHeading heading =
        match
            .run()
            .filter(run -> !run.curve().isEmpty())
            .map(PageHeading::of)
            .orElseGet(() -> heading(match, profile.evaluate()));
    ShownStrategy shown =
        new ShownStrategy(
            new GameDetails(match.chosen()), match.game(), profile, seats(match, profile));
    try (StrategyServer server = new StrategyServer(shown, heading, ports)) {
      if (port == null && server.address().getPort() != USUAL_PORT) {
        root.console().say("port " + USUAL_PORT + " is taken, so this viewer has another");
      }
      root.interruption().defer(true);
      root.console().out().println(server.address());
      root.console().out().flush();
      root.console().say("open that address in a browser on this machine. Ctrl-C ends the viewer.");
      while (!root.interruption().requested()) {
        Uninterruptibles.sleepUninterruptibly(POLL);
      }
    }
    return Main.DONE;
  }

  /** A strategy for one seat alone cannot play itself, so it is judged by the match. */
  private static List<StrategyProfile> seats(Match match, StrategyProfile played) {
    return match.entrants().stream()
        .filter(entrant -> match.isCrossPlay())
        .map(
            entrant ->
                entrant.coverage().stream().allMatch(seat -> seat.fillsSeat())
                    ? entrant.profile()
                    : played)
        .toList();
  }

  private static PageHeading heading(Match match, Evaluation result) {
    String names =
        match.isCrossPlay()
            ? match.seat(0).name()
                + " as player 0, against "
                + match.seat(1).name()
                + " as player 1"
            : match.seat(0).name();
    return new PageHeading(
        LockOption.describe(match.spec(), match.locks()),
        names,
        0,
        result.nashConv(),
        result.value(),
        match.caveats());
  }
}
