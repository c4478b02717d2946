package org.lazycfr.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A name for a solver together with the settings that it has unless the user overrides them. */
@Stable(since = "0.1.0", audience = Stable.Audience.SOLVER_AUTHORS)
public final class Preset {
  private final String name;
  private final String description;
  private final String minimizer;
  private final Updates updates;
  private final String averaging;
  private final @Nullable String segmentation;

  private Preset(
      String name,
      String description,
      String minimizer,
      Updates updates,
      String averaging,
      @Nullable String segmentation) {
    this.name = name;
    this.description = description;
    this.minimizer = minimizer;
    this.updates = updates;
    this.averaging = averaging;
    this.segmentation = segmentation;
  }

  /**
   * A preset with the given minimizer's spec, alternating updates, uniform averaging, no policy.
   */
  public static Preset of(String name, String description, String minimizer) {
    return new Preset(name, description, minimizer, Updates.ALTERNATING, "0", null);
  }

  /** A preset for a solver that calls no minimizer. Users cannot give it one. */
  public static Preset of(String name, String description) {
    return of(name, description, "");
  }

  public Preset withMinimizer(String spec) {
    return new Preset(name, description, spec, updates, averaging, segmentation);
  }

  public Preset withUpdates(Updates value) {
    return new Preset(name, description, minimizer, value, averaging, segmentation);
  }

  /** This preset with round t weighted by t to the given power in the average strategy. */
  public Preset withAveraging(double exponent) {
    return withAveraging(Double.toString(exponent).replaceFirst("\\.0$", ""));
  }

  /** This preset with an averaging's spec, such as {@code last}. */
  public Preset withAveraging(String spec) {
    return new Preset(name, description, minimizer, updates, spec, segmentation);
  }

  /** This preset with a policy's spec. Only a preset that has a policy accepts another. */
  public Preset withSegmentation(String spec) {
    return new Preset(name, description, minimizer, updates, averaging, spec);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** The minimizer's spec, which is empty if the solver has none. */
  public String minimizer() {
    return minimizer;
  }

  public Updates updates() {
    return updates;
  }

  /** The averaging's exponent, or NaN if it is not given as a number. */
  public double averaging() {
    return Numbers.real(averaging, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        .orElse(Double.NaN);
  }

  /** The averaging as {@code --averaging} takes it: a number or a spec. */
  public String averagingSpec() {
    return averaging;
  }

  public Optional<String> segmentation() {
    return Optional.ofNullable(segmentation);
  }
}
