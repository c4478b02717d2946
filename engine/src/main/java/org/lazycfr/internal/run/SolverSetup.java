package org.lazycfr.internal.run;

import com.google.common.collect.Maps;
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
import org.lazycfr.internal.plugin.AveragingShorthand;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.SolverChoice;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.wiring.RuleFactory;

/** A solver with everything that it is combined with, and the catalog that they are from. */
public record SolverSetup(
    Catalog catalog,
    Configured<Solver> solver,
    @Nullable Configured<RegretMinimizer> minimizer,
    @Nullable Configured<SegmentationPolicy> segmentation,
    Updates updates,
    Configured<Averaging> averaging,
    Optional<Form> form)
    implements SolvingMethod {

  public static final String DEFAULT_SOLVER = "lazy-dcfr";

  private static final Parameter<Updates> UPDATES =
      Parameter.choice("updates", Updates.class, "how the players take turns");

  /** The solver that a spec names, with its preset's defaults. */
  public static SolverSetup resolve(Catalog catalog, String spec) {
    return resolve(catalog, spec, Map.of());
  }

  /** The solver that a spec names, with some of its preset's defaults overridden. */
  public static SolverSetup resolve(Catalog catalog, String spec, Map<String, String> overrides) {

    SolverChoice choice = SolverChoice.of(catalog, spec);
    Map<String, String> defaults = defaults(choice.preset());
    if (overrides.containsKey("segmentation") && !defaults.containsKey("segmentation")) {
      throw notLazy(catalog, choice.solver());
    }
    if (overrides.containsKey("minimizer") && !defaults.containsKey("minimizer")) {
      throw new BadInputException(
          choice.solver().installed().name() + " takes no minimizer: it has a rule of its own");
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
        defaults.containsKey("minimizer")
            ? settings.read("minimizer", text -> catalog.resolve(Kind.MINIMIZER, text))
            : null,
        defaults.containsKey("segmentation")
            ? settings.read("segmentation", text -> catalog.resolve(Kind.POLICY, text))
            : null,
        settings.read("updates", UPDATES::parse),
        settings.read("averaging", catalog::averaging),
        Optional.ofNullable(overrides.get("form")).map(Forms::named));
  }

  /** A preset's settings, as a user would write them. */
  public static Map<String, String> defaults(Preset preset) {
    Map<String, String> defaults = new LinkedHashMap<>();
    if (!preset.minimizer().isEmpty()) {
      defaults.put("minimizer", preset.minimizer());
    }
    preset.segmentation().ifPresent(policy -> defaults.put("segmentation", policy));
    defaults.put("updates", Spec.format(preset.updates()));
    defaults.put("averaging", preset.averagingSpec());
    return defaults;
  }

  @Override
  public List<String> keys() {
    return Stream.concat(KEYS.stream(), solver.plugin().parameters().stream().map(Parameter::name))
        .toList();
  }

  @Override
  public SolverSetup in(Form other) {
    return new SolverSetup(
        catalog, solver, minimizer, segmentation, updates, averaging, Optional.of(other));
  }

  @Override
  public Spec shortSpec() {
    return solver.shortSpec();
  }

  /** The minimizer, for a solver that must have one. */
  Configured<RegretMinimizer> minimizerInUse() {
    if (minimizer == null) {
      throw new BadInputException(solver.installed().name() + " has no minimizer");
    }
    return minimizer;
  }

  /** The segmentation policy, for a solver that must have one. */
  Configured<SegmentationPolicy> policy() {
    if (segmentation == null) {
      throw new BadInputException(solver.installed().name() + " has no segmentation policy");
    }
    return segmentation;
  }

  @Override
  public List<Configured<?>> plugins() {
    return Stream.<@Nullable Configured<?>>of(solver, minimizer, segmentation, averaging)
        .<Configured<?>>flatMap(Stream::ofNullable)
        .toList();
  }

  @Override
  public List<Configured<SegmentationPolicy>> policies() {
    return Stream.iterate(
            Optional.ofNullable(segmentation),
            Optional::isPresent,
            outer ->
                outer
                    .flatMap(policy -> policy.plugin().wrapped(policy))
                    .map(spec -> catalog.resolve(Kind.POLICY, spec)))
        .limit(RuleFactory.DEEPEST_WRAPPING)
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  public SolverSetup withFiles(UnaryOperator<Path> replacement) {
    return new SolverSetup(
        catalog,
        solver.withFiles(replacement),
        minimizer == null ? null : minimizer.withFiles(replacement),
        segmentation == null ? null : segmentation.withFiles(replacement),
        updates,
        averaging.withFiles(replacement),
        form);
  }

  @Override
  public Map<String, Spec> specs() {
    Map<String, Spec> specs = new LinkedHashMap<>();
    specs.put("solver", solver.fullSpec());
    if (minimizer != null) {
      specs.put("minimizer", minimizer.fullSpec());
    }
    if (segmentation != null) {
      specs.put("segmentation", segmentation.fullSpec());
    }
    specs.put("updates", new Spec(Spec.format(updates), Map.of()));
    specs.put(
        "averaging",
        AveragingShorthand.exponent(averaging)
            .map(power -> new Spec(Spec.format(power), Map.of()))
            .orElseGet(averaging::fullSpec));
    return specs;
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> settings =
        new LinkedHashMap<>(Maps.transformValues(specs(), Spec::toString));
    AveragingShorthand.exponent(averaging).ifPresent(power -> settings.put("averaging", power));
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
