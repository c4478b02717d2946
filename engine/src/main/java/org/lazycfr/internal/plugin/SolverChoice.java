package org.lazycfr.internal.plugin;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.api.SolverPreset;
import org.lazycfr.internal.failure.PluginFailure;

/** A solver under the name by which it was chosen, and the defaults that this name stands for. */
public record SolverChoice(Configured<Solver> solver, Preset preset) {
  /** The solver that a spec names: one of a solver's own presets, or one that a plugin adds. */
  public static SolverChoice of(Catalog catalog, String text) {
    Spec spec = Spec.parse(text);
    return named(catalog, spec.name(), new LinkedHashSet<>()).with(catalog, spec.arguments());
  }

  private static SolverChoice named(Catalog catalog, String name, Set<String> presetsSeen) {
    Optional<Installed<SolverPreset>> added = catalog.find(Kind.PRESET, name);
    if (added.isEmpty()) {
      Installed<Solver> solver = catalog.get(Kind.SOLVER, name);
      Preset preset =
          solver.plugin().presets().stream()
              .filter(each -> each.name().equals(solver.ownName()))
              .findFirst()
              .orElseThrow();
      return new SolverChoice(
          solver.configure(Map.of()),
          solver.isBuiltIn() ? withBuiltInParts(catalog, preset) : preset);
    }
    if (!presetsSeen.add(added.get().name())) {
      throw new BadInputException("presets are based on each other in a circle: " + presetsSeen);
    }
    try {
      return PluginFailure.guard(() -> derive(catalog, added.get(), presetsSeen));
    } catch (BadInputException e) {
      throw new BadInputException(added.get().title() + ": " + e.getMessage(), e);
    }
  }

  private static SolverChoice derive(
      Catalog catalog, Installed<SolverPreset> added, Set<String> presetsSeen) {
    String baseSpec = added.plugin().base();
    Spec spec =
        Spec.parse(added.isBuiltIn() ? catalog.asBuiltInMeans(Kind.SOLVER, baseSpec) : baseSpec);
    SolverChoice base = named(catalog, spec.name(), presetsSeen).with(catalog, spec.arguments());
    Preset preset = added.plugin().adjust(base.preset);
    if (preset.segmentation().isPresent() != base.preset.segmentation().isPresent()) {
      throw new BadInputException(
          preset.segmentation().isPresent()
              ? spec.name() + " takes no segmentation policy"
              : spec.name() + " needs a segmentation policy");
    }
    if (preset.minimizer().isEmpty() != base.preset.minimizer().isEmpty()) {
      throw new BadInputException(
          spec.name()
              + (preset.minimizer().isEmpty() ? " needs a minimizer" : " takes no minimizer"));
    }
    Installed<Solver> renamed = base.solver.installed().renamed(added.name(), added.description());
    return new SolverChoice(
        new Configured<>(renamed, base.solver.values(), base.solver.given()),
        added.isBuiltIn() ? withBuiltInParts(catalog, preset) : preset);
  }

  private static Preset withBuiltInParts(Catalog catalog, Preset preset) {
    Preset own =
        preset
            .withMinimizer(catalog.asBuiltInMeans(Kind.MINIMIZER, preset.minimizer()))
            .withAveraging(catalog.asBuiltInMeans(Kind.AVERAGING, preset.averagingSpec()));
    return preset
        .segmentation()
        .map(policy -> own.withSegmentation(catalog.asBuiltInMeans(Kind.POLICY, policy)))
        .orElse(own);
  }

  private SolverChoice with(Catalog catalog, Map<String, String> arguments) {
    Map<String, String> all = new LinkedHashMap<>(solver.shortSpec().arguments());
    arguments.forEach(
        (key, value) -> {
          if (!solver.installed().hasParameter(key)) {
            refuseIfItBelongsElsewhere(catalog, key, value);
          }
          all.put(key, value);
        });
    return new SolverChoice(solver.installed().configure(all), preset);
  }

  private void refuseIfItBelongsElsewhere(Catalog catalog, String key, String value) {
    if (List.of("minimizer", "segmentation", "updates", "averaging", "form").contains(key)) {
      throw misplaced(key, "is a setting of its own", key, value);
    }
    refuseIfItBelongsTo(catalog, Kind.MINIMIZER, preset.minimizer(), key, value);
    preset
        .segmentation()
        .ifPresent(policy -> refuseIfItBelongsTo(catalog, Kind.POLICY, policy, key, value));
    if (key.equals(AveragingShorthand.EXPONENT)) {
      throw misplaced(key, "belongs to its averaging", Kind.AVERAGING.word(), value);
    }
  }

  private void refuseIfItBelongsTo(
      Catalog catalog, Kind<?> kind, String text, String key, String value) {
    Spec spec = Spec.parse(text);
    if (catalog.find(kind, spec.name()).filter(plugin -> plugin.hasParameter(key)).isPresent()) {
      throw misplaced(
          key, "belongs to its " + kind.word(), kind.word(), spec.with(key, value).toString());
    }
  }

  private BadInputException misplaced(String key, String why, String setting, String value) {
    return new BadInputException(
        "%s has no parameter %s, which %s. Write --%s '%s', or set '%s:' in a suite."
            .formatted(solver.installed().name(), key, why, setting, value, setting));
  }
}
