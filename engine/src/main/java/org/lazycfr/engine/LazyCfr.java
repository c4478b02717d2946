package org.lazycfr.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.GameCompiler;
import org.lazycfr.internal.parallel.ThreadTeam;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Observer;
import org.lazycfr.internal.run.Outcome;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;

/**
 * Solves a game from Java code.
 *
 * <pre>{@code
 * Solution solution = LazyCfr.game("kuhn").solver("cfr+").target(1e-4).solve();
 * }</pre>
 *
 * <p>Specs and defaults are those of {@code lazycfr solve}. The plugins on the class path are found
 * by themselves. Mistakes are thrown by {@link #solve}, as a {@link BadInputException}.
 */
public final class LazyCfr {
  private final List<Plugin> plugins = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private int threads = Runtime.getRuntime().availableProcessors();

  private LazyCfr() {}

  /** Starts with the game that a spec names, such as {@code leduc-5}. */
  public static LazyCfr game(String spec) {
    return new LazyCfr().set("game", spec);
  }

  /** Starts with a game of your own, which needs no service file. */
  public static LazyCfr game(Game game) {
    return game(game.name()).with(game);
  }

  /** Makes a plugin of your own available to specs. It needs no service file. */
  public LazyCfr with(Plugin plugin) {
    plugins.add(plugin);
    return this;
  }

  public LazyCfr solver(String spec) {
    return set("solver", spec);
  }

  public LazyCfr minimizer(String spec) {
    return set("minimizer", spec);
  }

  public LazyCfr segmentation(String spec) {
    return set("segmentation", spec);
  }

  public LazyCfr updates(Updates updates) {
    return set("updates", updates);
  }

  /** Gives round t the weight t to this power in the average strategy. */
  public LazyCfr averaging(double exponent) {
    return set("averaging", exponent);
  }

  public LazyCfr seed(long seed) {
    return set("seed", seed);
  }

  /** Stops at this NashConv. */
  public LazyCfr target(double nashConv) {
    return set("target", nashConv);
  }

  public LazyCfr rounds(long rounds) {
    return set("rounds", rounds);
  }

  public LazyCfr maxNodes(long nodes) {
    return set("max_nodes", nodes);
  }

  public LazyCfr maxTime(Duration time) {
    return set("max_time", time.toNanos() / 1e9);
  }

  /** Uses at most this many threads, which never changes the result. */
  public LazyCfr threads(int count) {
    threads = count;
    return this;
  }

  /** Solves until a limit is met, or the calling thread is interrupted. */
  public Solution solve() {
    Catalog catalog = Catalog.onClassPath();
    for (Plugin plugin : plugins) {
      catalog = catalog.with(plugin);
    }
    RunSpec spec = RunSpec.fromSettings(catalog, settings);
    int threadCount = ThreadTeam.THREADS.parse(Integer.toString(threads));
    FlatGame game = GameCompiler.compile(spec.game());
    try (Run run = new Engine().start(spec, game, threadCount)) {
      Outcome outcome =
          run.solve(
              new Observer() {
                @Override
                public boolean interrupted() {
                  return Thread.currentThread().isInterrupted();
                }
              });
      return new Solution(game, outcome.last(), run.averageStrategy());
    }
  }

  private LazyCfr set(String key, Object value) {
    settings.put(key, value.toString());
    return this;
  }
}
