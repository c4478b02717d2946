package org.lazycfr.internal.form;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lazycfr.api.Parameter;

/**
 * What a run records besides its curve, and when.
 *
 * @param lastIterate whether each evaluation also measures the current strategy
 * @param evaluateEvery the rounds between evaluations, or 0 for the form's own schedule
 * @param trace the most rows of the trace of the policy's answers
 */
public record RecordingPlan(
    boolean diagnostics, boolean profile, boolean lastIterate, long evaluateEvery, int trace) {
  public static final RecordingPlan NONE = new RecordingPlan(false, false, false, 0, 0);

  /** The key of the measure that {@link #lastIterate} adds. */
  public static final String LAST_NASH_CONV = "last_nash_conv";

  private static final Parameter<Boolean> DIAGNOSTICS = Parameter.flag("diagnostics", "");
  private static final Parameter<Boolean> PROFILE = Parameter.flag("profile", "");
  private static final Parameter<Boolean> LAST_ITERATE = Parameter.flag("last_iterate", "");
  private static final Parameter<Long> EVALUATE_EVERY =
      Parameter.count("evaluate_every", 1, Long.MAX_VALUE, "");
  private static final Parameter<Integer> TRACE = Parameter.integer("trace", 0, 2_000_000, "");

  public static final List<String> KEYS =
      Stream.of(DIAGNOSTICS, PROFILE, LAST_ITERATE, EVALUATE_EVERY, TRACE)
          .map(Parameter::name)
          .toList();

  /** This recording with one of {@link #KEYS} set. */
  public RecordingPlan with(String key, String text) {
    return new RecordingPlan(
        read(DIAGNOSTICS, key, text, diagnostics),
        read(PROFILE, key, text, profile),
        read(LAST_ITERATE, key, text, lastIterate),
        read(EVALUATE_EVERY, key, text, evaluateEvery),
        read(TRACE, key, text, trace));
  }

  public RecordingPlan withoutTrace() {
    return with(TRACE.name(), "0");
  }

  /**
   * The settings by key. All but diagnostics are left out when off, since stored runs are known by
   * settings that lack them.
   */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put(PROFILE.name(), profile);
    settings.put(LAST_ITERATE.name(), lastIterate);
    settings.put(EVALUATE_EVERY.name(), evaluateEvery);
    settings.put(TRACE.name(), trace);
    settings.values().removeAll(List.of(false, 0L, 0));
    return ImmutableMap.<String, Object>builder()
        .put(DIAGNOSTICS.name(), diagnostics)
        .putAll(settings)
        .buildOrThrow();
  }

  private static <T> T read(Parameter<T> parameter, String key, String text, T otherwise) {
    return parameter.name().equals(key) ? parameter.parse(text) : otherwise;
  }
}
