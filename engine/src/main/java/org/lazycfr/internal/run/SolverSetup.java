package org.lazycfr.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Averaging;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.plugin.BarePower;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Names;
import org.lazycfr.internal.plugin.SolverChoice;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.wiring.Rules;

/**
 * A solver with everything that it is combined with, and the catalog that they are from.
 *
 * @param form the one that was asked for, if any
 */
public record SolverSetup(
    Catalog catalog,
    Configured<Solver> solver,
    Configured<RegretMinimizer> minimizer,
    @Nullable Configured<SegmentationPolicy> segmentation,
    Updates updates,
    Configured<Averaging> averaging,
    @Nullable Form form) {

  public static final String DEFAULT_SOLVER = "lazy-dcfr";

  /** The name of a solver that is still to be {@linkplain Auto chosen}. */
  public static final String AUTO = "auto";

  public static final List<String> KEYS =
      List.of("minimizer", "segmentation", "updates", "averaging", "form");

  private static final Parameter<Updates> UPDATES =
      Parameter.choice("updates", Updates.class, "how the players take turns");

  /** The solver that a spec names, with its preset's defaults. */
  public static SolverSetup resolve(Catalog catalog, String spec) {
    return resolve(catalog, spec, Map.of());
  }

  /** The solver that a spec names, with some of its preset's defaults overridden. */
  public static SolverSetup resolve(Catalog catalog, String spec, Map<String, String> overrides) {
    if (isAuto(catalog, spec)) {
      SolverSetup auto = undecided(catalog);
      for (Map.Entry<String, String> override : overrides.entrySet()) {
        auto = auto.with(override.getKey(), override.getValue());
      }
      return auto;
    }
    SolverChoice choice = SolverChoice.of(catalog, spec);
    Map<String, String> defaults = defaults(choice.preset());
    if (overrides.containsKey("segmentation") && !defaults.containsKey("segmentation")) {
      throw notLazy(catalog, choice.solver());
    }
    // A default that is overridden is never looked up, so it need not be installed.
    Settings settings = new Settings(choice.solver().installed(), defaults, overrides);
    Configured<Solver> solver = choice.solver();
    for (Map.Entry<String, String> override : overrides.entrySet()) {
      solver =
          KEYS.contains(override.getKey())
              ? solver
              : solver.with(override.getKey(), override.getValue());
    }
    return new SolverSetup(
        catalog,
        solver,
        settings.read("minimizer", text -> catalog.resolve(Kind.MINIMIZER, text)),
        defaults.containsKey("segmentation")
            ? settings.read("segmentation", text -> catalog.resolve(Kind.POLICY, text))
            : null,
        settings.read("updates", UPDATES::parse),
        settings.read("averaging", catalog::averaging),
        overrides.containsKey("form") ? settings.read("form", Form.PARAMETER::parse) : null);
  }

  /** A plugin that has the name keeps it. */
  private static boolean isAuto(Catalog catalog, String name) {
    return Names.same(name, AUTO)
        && catalog.find(Kind.SOLVER, AUTO).isEmpty()
        && catalog.find(Kind.PRESET, AUTO).isEmpty();
  }

  /** Whether the solver is still to be chosen. Until then, the default stands in for it. */
  public boolean isAuto() {
    return isAuto(catalog, solver.installed().name());
  }

  private static SolverSetup undecided(Catalog catalog) {
    SolverSetup standIn = resolve(catalog, DEFAULT_SOLVER);
    Configured<Solver> renamed =
        standIn.solver.installed().renamed(AUTO, "Chosen for the game").configure(Map.of());
    return new SolverSetup(
        catalog,
        renamed,
        standIn.minimizer,
        standIn.segmentation,
        standIn.updates,
        standIn.averaging,
        null);
  }

  /** A preset's settings, as a user would write them. */
  public static Map<String, String> defaults(Preset preset) {
    Map<String, String> defaults = new LinkedHashMap<>();
    defaults.put("minimizer", preset.minimizer());
    preset.segmentation().ifPresent(policy -> defaults.put("segmentation", policy));
    defaults.put("updates", Spec.format(preset.updates()));
    defaults.put("averaging", preset.averagingSpec());
    return defaults;
  }

  /** The keys that {@link #with} takes: the common ones, and the solver's own parameters. */
  public List<String> keys() {
    return Stream.concat(KEYS.stream(), solver.plugin().parameters().stream().map(Parameter::name))
        .toList();
  }

  /** This setup with one setting changed. */
  public SolverSetup with(String key, String text) {
    if (isAuto() && !key.equals("form")) {
      throw new BadInputException(
          "auto chooses the whole method, so "
              + key
              + " cannot be set with it. Name a solver, such as "
              + DEFAULT_SOLVER
              + ".");
    }
    if (key.equals("segmentation") && segmentation == null) {
      throw notLazy(catalog, solver);
    }
    return new SolverSetup(
        catalog,
        KEYS.contains(key) ? solver : solver.with(key, text),
        key.equals("minimizer") ? catalog.resolve(Kind.MINIMIZER, text) : minimizer,
        key.equals("segmentation") ? catalog.resolve(Kind.POLICY, text) : segmentation,
        key.equals("updates") ? UPDATES.parse(text) : updates,
        key.equals("averaging") ? catalog.averaging(text) : averaging,
        key.equals("form") ? Form.PARAMETER.parse(text) : form);
  }

  /** The segmentation policy, for a solver that must have one. */
  Configured<SegmentationPolicy> policy() {
    if (segmentation == null) {
      throw new BadInputException(solver.installed().name() + " has no segmentation policy");
    }
    return segmentation;
  }

  public List<Configured<?>> plugins() {
    return segmentation == null
        ? List.of(solver, minimizer, averaging)
        : List.of(solver, minimizer, segmentation, averaging);
  }

  /** The policy, if there is one, and those that it wraps. */
  public List<Configured<SegmentationPolicy>> policies() {
    return Stream.iterate(
            Optional.ofNullable(segmentation),
            Optional::isPresent,
            outer ->
                outer
                    .flatMap(policy -> policy.plugin().wrapped(policy))
                    .map(spec -> catalog.resolve(Kind.POLICY, spec)))
        .limit(Rules.DEEPEST_WRAPPING)
        .flatMap(Optional::stream)
        .toList();
  }

  /** The {@link #plugins}, with the policies that are wrapped. */
  public Stream<Configured<?>> withWrapped() {
    return Stream.concat(plugins().stream(), policies().stream().skip(1));
  }

  public boolean usesSeed() {
    return withWrapped().anyMatch(configured -> configured.plugin().usesSeed());
  }

  /** This setup with each file argument replaced. */
  public SolverSetup withFiles(UnaryOperator<Path> replacement) {
    return new SolverSetup(
        catalog,
        solver.withFiles(replacement),
        minimizer.withFiles(replacement),
        segmentation == null ? null : segmentation.withFiles(replacement),
        updates,
        averaging.withFiles(replacement),
        form);
  }

  /** Every setting, defaults included. A power is a bare number. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("solver", solver.fullSpec().toString());
    settings.put("minimizer", minimizer.fullSpec().toString());
    if (segmentation != null) {
      settings.put("segmentation", segmentation.fullSpec().toString());
    }
    settings.put("updates", Spec.format(updates));
    settings.put("averaging", BarePower.setting(averaging));
    if (form != null) {
      settings.put("form", Spec.format(form));
    }
    return settings;
  }

  private static BadInputException notLazy(Catalog catalog, Configured<Solver> solver) {
    String lazySolvers =
        catalog.ofKind(Kind.SOLVER).stream()
            .flatMap(entry -> entry.plugin().presets().stream())
            .filter(preset -> preset.segmentation().isPresent())
            .map(Preset::name)
            .distinct()
            .collect(Collectors.joining(", "));
    return new BadInputException(
        solver.installed().name()
            + " takes no segmentation policy: it is not a lazy solver. Choose one that is, such as "
            + lazySolvers);
  }

  /** A preset's settings under the user's. A fault in one of the preset's names the preset. */
  private record Settings(
      Installed<Solver> solver, Map<String, String> defaults, Map<String, String> overrides) {
    <T> T read(String key, Function<String, T> parser) {
      String override = overrides.get(key);
      if (override != null) {
        return parser.apply(override);
      }
      try {
        return parser.apply(Objects.requireNonNull(defaults.get(key)));
      } catch (BadInputException e) {
        throw new BadInputException(
            "the preset '" + solver.name() + "' is faulty: " + e.getMessage(), e);
      }
    }
  }
}
