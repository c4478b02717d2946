package org.lazycfr.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Preset;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.api.Solver;
import org.lazycfr.api.Updates;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;

/** A solver with everything that it is combined with. */
public record SolverSetup(
    Configured<Solver> solver,
    Configured<RegretMinimizer> minimizer,
    @Nullable Configured<SegmentationPolicy> segmentation,
    Updates updates,
    double averaging) {

  public static final String DEFAULT_SOLVER = "lazy-dcfr";

  public static final List<String> KEYS =
      List.of("minimizer", "segmentation", "updates", "averaging");
  private static final Parameter<Updates> UPDATES =
      Parameter.choice("updates", Updates.class, "how the players take turns");

  /** The upper limit keeps the weight of any round finite. */
  private static final Parameter<Double> AVERAGING =
      Parameter.real("averaging", 0, 15, "round t has the weight t to this power");

  /** The solver that a spec names, with its preset's defaults. */
  public static SolverSetup resolve(Catalog catalog, String spec) {
    return resolve(catalog, spec, Map.of());
  }

  /** The solver that a spec names, with some of its preset's defaults overridden. */
  public static SolverSetup resolve(Catalog catalog, String spec, Map<String, String> overrides) {
    Configured<Solver> solver = catalog.resolve(Kind.SOLVER, spec);
    Preset preset = presetOf(solver);
    // A default that is overridden is never looked up, so it need not be installed.
    SolverSetup setup =
        new SolverSetup(
            solver,
            catalog.resolve(
                Kind.MINIMIZER, overrides.getOrDefault("minimizer", preset.minimizer())),
            preset
                .segmentation()
                .map(policy -> overrides.getOrDefault("segmentation", policy))
                .map(policy -> catalog.resolve(Kind.POLICY, policy))
                .orElse(null),
            preset.updates(),
            preset.averaging());
    for (Map.Entry<String, String> override : overrides.entrySet()) {
      setup = setup.with(catalog, override.getKey(), override.getValue());
    }
    return setup;
  }

  /** The preset under whose name the solver was chosen. */
  public static Preset presetOf(Configured<Solver> solver) {
    return preset(solver.plugin(), solver.installed().name());
  }

  public static Preset preset(Solver solver, String name) {
    return solver.presets().stream()
        .filter(preset -> preset.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The keys that {@link #with} takes: the common ones, and the solver's own parameters. */
  public List<String> keys() {
    return Stream.concat(KEYS.stream(), solver.plugin().parameters().stream().map(Parameter::name))
        .toList();
  }

  /** This setup with one setting changed. */
  public SolverSetup with(Catalog catalog, String key, String text) {
    if (key.equals("segmentation") && segmentation == null) {
      throw new BadInputException(
          solver.installed().name()
              + " takes no segmentation policy: it is not a lazy solver. Choose one that is: "
              + lazySolvers(catalog));
    }
    return new SolverSetup(
        KEYS.contains(key) ? solver : solver.with(key, text),
        key.equals("minimizer") ? catalog.resolve(Kind.MINIMIZER, text) : minimizer,
        key.equals("segmentation") ? catalog.resolve(Kind.POLICY, text) : segmentation,
        key.equals("updates") ? UPDATES.parse(text) : updates,
        key.equals("averaging") ? AVERAGING.parse(text) : averaging);
  }

  public List<Configured<?>> plugins() {
    return segmentation == null
        ? List.of(solver, minimizer)
        : List.of(solver, minimizer, segmentation);
  }

  public boolean usesSeed() {
    return plugins().stream().anyMatch(configured -> configured.plugin().usesSeed());
  }

  /** This setup with each file argument replaced. */
  public SolverSetup withFiles(UnaryOperator<Path> replacement) {
    return new SolverSetup(
        solver.withFiles(replacement),
        minimizer.withFiles(replacement),
        segmentation == null ? null : segmentation.withFiles(replacement),
        updates,
        averaging);
  }

  /** Every setting, defaults included. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("solver", solver.fullSpec().toString());
    settings.put("minimizer", minimizer.fullSpec().toString());
    if (segmentation != null) {
      settings.put("segmentation", segmentation.fullSpec().toString());
    }
    settings.put("updates", Spec.format(updates));
    settings.put("averaging", averaging);
    return settings;
  }

  private static String lazySolvers(Catalog catalog) {
    return catalog.ofKind(Kind.SOLVER).stream()
        .flatMap(entry -> entry.plugin().presets().stream())
        .filter(preset -> preset.segmentation().isPresent())
        .map(Preset::name)
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
