package org.lazycfr.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;

/** The method {@code auto}, of which nothing but perhaps the form is known until the game is. */
record AutoMethod(Catalog catalog, Optional<Form> form) implements SolvingMethod {
  static AutoMethod of(Catalog catalog, Map<String, String> overrides) {
    for (String key : overrides.keySet()) {
      if (!key.equals("form")) {
        throw new BadInputException(
            "auto chooses the whole method, so %s cannot be set with it. Name a solver, such as %s."
                .formatted(key, SolverSetup.DEFAULT_SOLVER));
      }
    }
    return new AutoMethod(catalog, Optional.ofNullable(overrides.get("form")).map(Forms::named));
  }

  @Override
  public Spec shortSpec() {
    return new Spec(AUTO, Map.of());
  }

  @Override
  public Map<String, Spec> specs() {
    return Map.of("solver", shortSpec());
  }

  @Override
  public List<String> keys() {
    return KEYS;
  }

  @Override
  public Map<String, Object> settings() {
    return Map.of("solver", AUTO);
  }

  @Override
  public List<Configured<?>> plugins() {
    return List.of();
  }

  @Override
  public List<Configured<SegmentationPolicy>> policies() {
    return List.of();
  }

  @Override
  public SolvingMethod withFiles(UnaryOperator<Path> replacement) {
    return this;
  }

  @Override
  public SolvingMethod in(Form other) {
    return new AutoMethod(catalog, Optional.of(other));
  }
}
