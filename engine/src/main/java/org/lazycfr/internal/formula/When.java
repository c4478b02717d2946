package org.lazycfr.internal.formula;

import com.google.auto.service.AutoService;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.yaml.Yaml;

/** A policy whose formulas stand in its spec, so that it needs no file. */
@AutoService(SegmentationPolicy.class)
public final class When implements SegmentationPolicy {
  private static final Parameter<String> DUE =
      Parameter.text("due", "a formula: whether to update the infoset")
          .withDefault("waiting_mass > 0");
  private static final Parameter<String> OPEN =
      Parameter.text("open", "a formula: whether to look below an action").withDefault("True");
  private static final int MOST_KEPT = 100;

  /** By formulas. All rules of a run must be of one class, or the JIT would not inline them. */
  private final Cache<List<String>, FormulaPlugin.Policy> compiled =
      CacheBuilder.newBuilder().maximumSize(MOST_KEPT).build();

  @Override
  public String name() {
    return "when";
  }

  @Override
  public String description() {
    return "Your own formulas, as in when(due=\"waiting_mass > 0.1\")";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DUE, OPEN);
  }

  @Override
  public boolean usesSeed(Arguments arguments) {
    return policy(arguments).usesSeed();
  }

  @Override
  public Rule create(Arguments arguments) {
    return policy(arguments).create(arguments);
  }

  private FormulaPlugin.Policy policy(Arguments arguments) {
    return compiled
        .asMap()
        .computeIfAbsent(
            List.of(arguments.get(DUE), arguments.get(OPEN)),
            both ->
                new FormulaPlugin.Policy(
                    new RuleDefinition(
                        Yaml.Mapping.of(
                            name(),
                            Map.of("policy", name(), "due", both.get(0), "open", both.get(1))))));
  }
}
