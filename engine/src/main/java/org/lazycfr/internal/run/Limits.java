package org.lazycfr.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.plugin.Names;

/** When a run stops. A limit that is null does not apply. */
public record Limits(
    @Nullable Long rounds,
    @Nullable Double target,
    @Nullable Long maxNodes,
    @Nullable Double maxSeconds) {

  public static final Limits UNSET = new Limits(null, null, null, null);
  public static final List<String> KEYS = List.of("rounds", "target", "max_nodes", "max_time");

  public static final double DEFAULT_TARGET = 0.001;
  private static final Parameter<Long> ROUNDS = Parameter.count("rounds", 1, Long.MAX_VALUE, "");
  private static final Parameter<Long> MAX_NODES =
      Parameter.count("max_nodes", 1, Long.MAX_VALUE, "");
  private static final Parameter<Double> TARGET =
      Parameter.real("target", 0, Double.POSITIVE_INFINITY, "");

  /** These limits with one of {@link #KEYS} set. */
  public Limits with(String key, String text) {
    return switch (key) {
      case "rounds" -> new Limits(ROUNDS.parse(text), target, maxNodes, maxSeconds);
      case "target" -> new Limits(rounds, TARGET.parse(text), maxNodes, maxSeconds);
      case "max_nodes" -> new Limits(rounds, target, MAX_NODES.parse(text), maxSeconds);
      case "max_time" -> new Limits(rounds, target, maxNodes, Durations.seconds(key, text));
      default -> throw Names.unknown("limit", key, KEYS);
    };
  }

  /** These limits, with the default target if they have neither rounds nor a target. */
  public Limits orDefault() {
    return rounds == null && target == null
        ? new Limits(null, DEFAULT_TARGET, maxNodes, maxSeconds)
        : this;
  }

  /** Whether nothing but the target can end the run. */
  boolean onlyTarget() {
    return rounds == null && maxNodes == null && maxSeconds == null;
  }

  /** The limits that apply, by key. Time is in seconds. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    Optional.ofNullable(rounds).ifPresent(value -> settings.put("rounds", value));
    Optional.ofNullable(target).ifPresent(value -> settings.put("target", value));
    Optional.ofNullable(maxNodes).ifPresent(value -> settings.put("max_nodes", value));
    Optional.ofNullable(maxSeconds).ifPresent(value -> settings.put("max_time", value));
    return settings;
  }
}
