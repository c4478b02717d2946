package org.lazycfr.internal.standin;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.lazycfr.api.Plugin;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;

/** Runs of the plain solver on Kuhn poker, whose 58 histories it touches twice a round. */
public final class PlainRuns {
  public static final int NODES_PER_ROUND = 2 * 58;

  private PlainRuns() {}

  /** Starts a run with settings such as "rounds=5 averaging=2". */
  public static Run start(String settings, Plugin... plugins) {
    Map<String, String> all = new HashMap<>(Map.of("game", "kuhn", "solver", "plain"));
    Stream.of(settings.split(" "))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> all.put(pair[0], pair[1]));
    Catalog catalog = Catalog.onClassPath();
    for (Plugin plugin : plugins) {
      catalog = catalog.with(plugin);
    }
    RunSpec spec = RunSpec.fromSettings(catalog, all);
    return new Engine().start(spec, Engine.compile(spec), 1);
  }
}
