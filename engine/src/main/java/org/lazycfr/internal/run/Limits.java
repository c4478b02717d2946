package org.lazycfr.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.typed.Names;

/**
 * When a run stops. A limit that is null does not apply.
 *
 * @param inPercent whether the target is still a percentage of the game's unit
 * @param exact whether the run goes on to a proved value. The target is then where its solver hands
 *     over.
 */
public record Limits(
    @Nullable Long rounds,
    @Nullable Double target,
    @Nullable Long maxNodes,
    @Nullable Double maxSeconds,
    boolean inPercent,
    boolean exact) {

  public static final List<String> KEYS =
      List.of("rounds", "target", "max_nodes", "max_time", "exact");

  public static final double DEFAULT_TARGET = 0.001;

  /** The default target in a game with a pot. Poker solvers report half of it, as 0.1%. */
  private static final double DEFAULT_PERCENT = 0.2;

  /** The default target in a game with blinds. Papers report half of it, and call 1 mbb solved. */
  private static final double DEFAULT_MBB = 2;

  private static final Parameter<Long> ROUNDS = Parameter.count("rounds", 1, Long.MAX_VALUE, "");
  private static final Parameter<Long> MAX_NODES =
      Parameter.count("max_nodes", 1, Long.MAX_VALUE, "");
  private static final Parameter<Double> TARGET =
      Parameter.real("target", 0, Double.POSITIVE_INFINITY, "");

  public static final Limits UNSET = new Limits(null, null, null, null);

  /** Refuses a limit that no run can keep. */
  public Limits {
    if (rounds != null && rounds < 1) {
      throw outOfRange(ROUNDS, rounds);
    }
    if (maxNodes != null && maxNodes < 1) {
      throw outOfRange(MAX_NODES, maxNodes);
    }
    if (target != null && !(target >= 0 && Double.isFinite(target))) {
      throw outOfRange(TARGET, target);
    }
    if (maxSeconds != null && !(maxSeconds > 0)) {
      throw new BadInputException("max_time must be above 0, not " + maxSeconds + " seconds");
    }
  }

  /** The refusal of a number that a program gives, in the words that its text would get. */
  public static BadInputException outOfRange(Parameter<?> parameter, Number value) {
    return new BadInputException(
        parameter.name() + " must be " + parameter.range() + ", not '" + value + "'");
  }

  public Limits(
      @Nullable Long rounds,
      @Nullable Double target,
      @Nullable Long maxNodes,
      @Nullable Double maxSeconds) {
    this(rounds, target, maxNodes, maxSeconds, false, false);
  }

  /** These limits with one of {@link #KEYS} set. */
  public Limits with(String key, String text) {
    return switch (key) {
      case "rounds" ->
          new Limits(ROUNDS.parse(text), target, maxNodes, maxSeconds, inPercent, exact);
      case "target" ->
          new Limits(
              rounds,
              TARGET.parse(text.strip().replaceFirst("\\h*%$", "")),
              maxNodes,
              maxSeconds,
              text.strip().endsWith("%"),
              exact);
      case "max_nodes" ->
          new Limits(rounds, target, MAX_NODES.parse(text), maxSeconds, inPercent, exact);
      case "max_time" ->
          new Limits(rounds, target, maxNodes, Durations.seconds(key, text), inPercent, exact);
      case "exact" ->
          new Limits(
              rounds, target, maxNodes, maxSeconds, inPercent, Parameter.flag(key, "").parse(text));
      default -> throw Names.unknown("limit", key, KEYS);
    };
  }

  /** These limits with one of {@link #KEYS} lowered to a number, unless it is lower already. */
  public Limits atMost(String key, double most) {
    return settings().get(key) instanceof Number own && own.doubleValue() <= most
        ? this
        : with(key, Spec.format(most));
  }

  /**
   * These limits with their target in payoffs. With no target and no rounds, the default is set,
   * unless they are exact.
   */
  Limits forGame(Configured<Game> game) {
    if (!inPercent && (rounds != null || target != null || exact)) {
      return this;
    }
    OptionalDouble unit = unitOf(game);
    if (inPercent && unit.isEmpty()) {
      throw new BadInputException(
          game.installed().name()
              + " declares no unit, such as a pot, so its target cannot be in %. Give a NashConv, such as 0.001.");
    }
    double percent = Objects.requireNonNullElse(target, DEFAULT_PERCENT);
    return new Limits(
        rounds,
        unit.isEmpty()
            ? bigBlindOf(game).stream()
                .map(blind -> blind * DEFAULT_MBB / 1000)
                .findAny()
                .orElse(DEFAULT_TARGET)
            : percent * unit.getAsDouble() / 100,
        maxNodes,
        maxSeconds,
        false,
        exact);
  }

  /** These limits with the target at which an exact run's solver hands over. */
  Limits forCompiled(GameForm game) {
    return exact && target == null
        ? with("target", Double.toString(ExactFinish.handover(game)))
        : this;
  }

  /** The amount that the game's payoffs are measured in, if it declares one. */
  public static OptionalDouble unitOf(Configured<Game> game) {
    return checked(game, PluginFailure.guard(() -> game.plugin().payoffUnit(game)));
  }

  public static OptionalDouble bigBlindOf(Configured<Game> game) {
    return checked(game, PluginFailure.guard(() -> game.plugin().bigBlind(game)));
  }

  private static OptionalDouble checked(Configured<Game> game, OptionalDouble unit) {
    if (unit.isPresent() && !(unit.getAsDouble() > 0 && Double.isFinite(unit.getAsDouble()))) {
      throw new BadInputException(
          game.installed().title()
              + " declares the unit "
              + unit.getAsDouble()
              + ". It must be finite and above 0.");
    }
    return unit;
  }

  /** A warning, if the target is too large to say much, given how far apart the payoffs are. */
  public Optional<String> looseness(String game, double payoffRange) {
    // One who chooses a target may want a rough answer.
    if (target == null
        || exact
        || payoffRange == 0
        || target <= payoffRange * (target == DEFAULT_TARGET ? 0.01 : 0.25)) {
      return Optional.empty();
    }
    return Optional.of(
        "the target %s is loose for %s, whose payoffs are within %s of each other. A target of 1e%s would suit it."
            .formatted(
                Spec.format(target),
                game,
                Spec.format(new BigDecimal(payoffRange, new MathContext(3)).doubleValue()),
                (int) Math.floor(Math.log10(payoffRange)) - 3));
  }

  /** What the time limit leaves out, if there is one. A user is told before any work begins. */
  public Optional<String> noteOnTimeLimit() {
    return Optional.ofNullable(maxSeconds)
        .map(
            seconds ->
                "the time limit counts a run's solving and evaluating. It leaves out compiling the game, choosing a solver, finishing the last round and its evaluation, and writing checkpoints and results.");
  }

  /** Whether nothing but the target can end the run. */
  public boolean onlyTarget() {
    return rounds == null && maxNodes == null && maxSeconds == null;
  }

  /** The limits that apply, by key. Time is in seconds. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    Optional.ofNullable(rounds).ifPresent(value -> settings.put("rounds", value));
    Optional.ofNullable(target).ifPresent(value -> settings.put("target", value));
    Optional.ofNullable(maxNodes).ifPresent(value -> settings.put("max_nodes", value));
    Optional.ofNullable(maxSeconds).ifPresent(value -> settings.put("max_time", value));
    if (exact) {
      settings.put("exact", true);
    }
    return settings;
  }
}
