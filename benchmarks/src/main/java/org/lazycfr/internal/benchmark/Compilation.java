package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;
import org.openjdk.jmh.annotations.Benchmark;

/** Compiling a game, with its checks and its payoff matrix. */
public class Compilation extends OnEachGame {
  private final Catalog catalog = Catalog.onClassPath();

  @Benchmark
  public GameForm compile() {
    return Engine.compile(catalog.game(game));
  }
}
