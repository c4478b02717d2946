package org.lazycfr.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.typed.Names;

/**
 * How a game is to be solved: by a {@link SolverSetup}, or by what {@link AutoSolver} will choose.
 */
public sealed interface SolvingMethod permits SolverSetup, AutoMethod {
  String AUTO = "auto";

  /** The settings that every solver takes. */
  List<String> KEYS = List.of("minimizer", "segmentation", "updates", "averaging", "form");

  /** The method that a solver's spec names, with some of its preset's defaults overridden. */
  static SolvingMethod resolve(Catalog catalog, String spec, Map<String, String> overrides) {
    // A plugin that has the name keeps it.
    boolean isAuto =
        Names.same(spec, AUTO)
            && catalog.find(Kind.SOLVER, AUTO).isEmpty()
            && catalog.find(Kind.PRESET, AUTO).isEmpty();
    return isAuto
        ? AutoMethod.of(catalog, overrides)
        : SolverSetup.resolve(catalog, spec, overrides);
  }

  Catalog catalog();

  /** The form that was asked for, if any. */
  Optional<Form> form();

  /** The solver's spec, as the user wrote it. */
  Spec shortSpec();

  /**
   * The solver and each setting that it has, as specs with their defaults. The form is not among
   * them.
   */
  Map<String, Spec> specs();

  /** The keys that may be overridden: the common ones, and the solver's own parameters. */
  List<String> keys();

  /** The {@link #specs} as they are recorded: as text, but a power of the round as a number. */
  Map<String, Object> settings();

  List<Configured<?>> plugins();

  /** The policy, if there is one, and those that it wraps. */
  List<Configured<SegmentationPolicy>> policies();

  /** This method, confined to a form. */
  SolvingMethod in(Form other);

  /** This method with each file argument replaced. */
  SolvingMethod withFiles(UnaryOperator<Path> replacement);

  /** The {@link #plugins}, with the policies that are wrapped. */
  default Stream<Configured<?>> withWrapped() {
    return Stream.concat(plugins().stream(), policies().stream().skip(1));
  }

  default boolean usesSeed() {
    return withWrapped().anyMatch(configured -> configured.plugin().usesSeed(configured));
  }
}
