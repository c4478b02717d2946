package org.lazycfr.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Observer;
import org.lazycfr.internal.run.Outcome;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunSpec;

/** Solves built-in games for tests, with each game compiled once. */
public final class Runs {
  public static final Catalog CATALOG = Catalog.onClassPath();

  private static final Engine ENGINE = new Engine();
  private static final Map<Object, FlatGame> GAMES = new ConcurrentHashMap<>();

  private Runs() {}

  /** A spec from settings such as "game=kuhn solver=cfr rounds=5". */
  public static RunSpec spec(Catalog catalog, String settings) {
    return RunSpec.fromSettings(
        catalog,
        Arrays.stream(settings.strip().split(" +"))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  public static FlatGame game(Configured<Game> game) {
    return GAMES.computeIfAbsent(
        List.of(game.plugin(), game.fullSpec()), key -> Engine.compileHistories(game));
  }

  public static Run start(RunSpec spec, int threads) {
    return ENGINE.start(
        spec, spec.form() == Form.HISTORIES ? game(spec.game()) : Engine.compile(spec), threads);
  }

  /** The rows of a table in the folder of reference values. */
  public static Stream<List<String>> reference(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/reference", name)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\t", -1)));
  }

  public static Run start(String settings) {
    return start(spec(CATALOG, settings), 1);
  }

  public static Outcome solve(String settings) {
    return start(settings).solve(Observer.NONE);
  }
}
