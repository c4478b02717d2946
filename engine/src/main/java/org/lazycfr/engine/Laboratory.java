package org.lazycfr.engine;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.lazycfr.api.Game;
import org.lazycfr.api.Stable;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.Engine;

/**
 * Plugins that are loaded once, for many runs. The runs share the solvers' compiled code and the
 * built-in games that they have compiled, so all but the first start warm. Threads may share a
 * laboratory.
 *
 * <pre>{@code
 * Laboratory lab = new Laboratory(List.of(Path.of("Mine.java")));
 * long nodes = lab.game("leduc").segmentation("mine(k=3)").solve().nodesTouched();
 * }</pre>
 */
@Stable(since = "0.4.0", audience = Stable.Audience.PROGRAMS)
public final class Laboratory {
  private static final int GAMES_KEPT = 8;

  private final Supplier<Catalog> catalog;
  private final Engine engine = new Engine();
  private final Cache<Object, GameForm> games =
      CacheBuilder.newBuilder().maximumSize(GAMES_KEPT).softValues().build();

  /** Loads the plugins on the class path, and those in the given jars, source files and folders. */
  public Laboratory(List<Path> plugins) {
    List<Path> paths = List.copyOf(plugins);
    catalog = Suppliers.memoize(() -> Catalog.onClassPath().withPlugins(paths));
  }

  /** Starts with the game that a spec names, such as {@code leduc-5}. */
  public LazyCfr game(String spec) {
    return new LazyCfr(this, spec);
  }

  /** Starts with a game of your own, which needs no service file. */
  public LazyCfr game(Game game) {
    return game(game.name()).with(game);
  }

  /**
   * Starts with a matrix of player 0's payoffs. Player 0 chooses at the infoset {@code row} and
   * player 1 at {@code column}, and their actions are numbered from 0.
   */
  public LazyCfr matrix(double[][] payoffs) {
    return game(GivenGame.ofMatrix(payoffs));
  }

  /** Starts with the game below a root state. Each walk of the game asks the supplier again. */
  public LazyCfr tree(Supplier<State> root) {
    return game(new GivenGame("given-game", root));
  }

  Catalog catalog() {
    return catalog.get();
  }

  Engine engine() {
    return engine;
  }

  /**
   * Compiles a game, or reuses a built-in one. No other is kept: a file may change, a plugin's game
   * may read anything, and a game in growing form keeps its listener.
   */
  GameForm compile(
      Configured<Game> game, Locks locks, Form form, CompileListener listener, int threads) {
    Supplier<GameForm> compiler = () -> Engine.compile(game, locks, form, listener, threads);
    return game.installed().isBuiltIn() && game.files().isEmpty() && !form.keepsListener()
        ? games
            .asMap()
            .computeIfAbsent(List.of(game.fullSpec(), locks.digest(), form), key -> compiler.get())
        : compiler.get();
  }
}
