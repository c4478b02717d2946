package org.lazycfr.internal.benchmark;

import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.GameCompiler;
import org.lazycfr.internal.plugin.Catalog;
import org.openjdk.jmh.annotations.Benchmark;

/** Compiling a game, with its checks and its payoff matrix. */
public class Compiling extends OnEachGame {
  private final Catalog catalog = Catalog.onClassPath();

  @Benchmark
  public FlatGame compile() {
    return GameCompiler.compile(catalog.game(game));
  }
}
