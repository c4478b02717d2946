package org.lazycfr.internal.conformance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.Game;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.wiring.Wiring;

/**
 * Chooses the checks for a plugin by its kind. They drive the real engine and, for a rule, the
 * default solver.
 */
public final class Conformance {
  private static final int AVERAGING_ROUNDS = 3000;

  private Conformance() {}

  /** The checks of one of the catalog's plugins with the given arguments. */
  public static List<Check> of(
      Catalog catalog, Installed<?> installed, Map<String, String> arguments) {
    return of(catalog, installed, arguments, Optional.empty());
  }

  /** A plugin's checks, with a rule or a preset tried on the given game, if there is one. */
  public static List<Check> of(
      Catalog catalog,
      Installed<?> installed,
      Map<String, String> arguments,
      Optional<String> gameSpec) {
    Optional<Configured<Game>> game =
        gameSpec.map(text -> Wiring.game(catalog, catalog.game(text)));
    String spec = new Spec(installed.name(), arguments).toString();
    Kind<?> kind = installed.kind();
    if (kind.equals(Kind.GAME)) {
      return new GameConformance(catalog, catalog.game(spec)).checks();
    }
    if (kind.equals(Kind.MINIMIZER)) {
      return new MinimizerConformance(
              SelfPlay.with(catalog, catalog.resolve(Kind.MINIMIZER, spec), game))
          .checks();
    }
    if (kind.equals(Kind.POLICY)) {
      return PolicyConformance.of(catalog, catalog.resolve(Kind.POLICY, spec), game);
    }
    if (kind.equals(Kind.AVERAGING)) {
      return ofAveraging(SelfPlay.with(catalog, catalog.averaging(spec), game));
    }
    SolverConformance solver = new SolverConformance(catalog, spec);
    return kind.equals(Kind.PRESET) ? solver.presetChecks(game) : solver.checks();
  }

  private static List<Check> ofAveraging(SelfPlay play) {
    return List.of(
        new Check(
            "answers by the round alone",
            () ->
                Check.require(
                    play.resumes(),
                    "a resumed run gives another average: keep nothing in fields that changes")),
        new Check(
            "stays finite, and lets self-play converge",
            () -> play.requireConverges((run, game) -> run.round() < AVERAGING_ROUNDS)));
  }
}
