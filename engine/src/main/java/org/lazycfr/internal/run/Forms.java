package org.lazycfr.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.compact.CompactForm;
import org.lazycfr.internal.failure.PluginFailure;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRequirements;
import org.lazycfr.internal.growing.GrowingForm;
import org.lazycfr.internal.histories.HistoryForm;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.ranges.RangeForm;
import org.lazycfr.internal.typed.Names;

/** The forms that there are, and the choice among them for a run. */
public final class Forms {
  public static final HistoryForm HISTORIES = new HistoryForm();
  public static final RangeForm RANGES = new RangeForm();
  public static final CompactForm COMPACT = new CompactForm();

  public static final GrowingForm GROWING = new GrowingForm();

  private static final List<Form> ALL = List.of(RANGES, HISTORIES, COMPACT, GROWING);

  /**
   * A run's form.
   *
   * @param note why a range game falls back to histories, or empty
   */
  public record Choice(Form form, String note) {}

  /** With so few hands, a game's own states are leaner than vectors of hands. */
  private static final int FEW_HANDS = 12;

  private Forms() {}

  public static Form named(String name) {
    return ALL.stream()
        .filter(form -> Names.same(form.name(), name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "form must be %s, not '%s'"
                        .formatted(
                            ALL.stream().map(Form::name).collect(Collectors.joining(" or ")),
                            name)));
  }

  /** The first release had only history form, and its runs are known by settings that name none. */
  static boolean isNamedInSettings(Form form, Configured<Game> game) {
    return game.plugin() instanceof RangeGame || !form.equals(HISTORIES);
  }

  /** The form of a stored run. */
  public static Form in(Map<String, Object> settings) {
    return named(String.valueOf(settings.getOrDefault("form", HISTORIES.name())));
  }

  /** The smallest form that holds any strategy, as compact form does not. */
  public static Form leanestOf(Configured<Game> game) {
    return game.plugin() instanceof RangeGame ranges
            && !PluginFailure.guard(
                () ->
                    ranges.hasOwnStates(game)
                        && ranges.table(game).handsBeside(0).get(0).size() <= FEW_HANDS)
        ? RANGES
        : HISTORIES;
  }

  /**
   * The form that was asked for, or else the leanest that the run can have.
   *
   * @throws BadInputException if the form that was asked for cannot be had
   */
  static Choice choose(Optional<Form> asked, Configured<Game> game, FormRequirements run) {
    Form form = asked.orElseGet(() -> leanestOf(game));
    Optional<String> obstacle = form.obstacle(run);
    if (obstacle.isEmpty()) {
      return new Choice(form, "");
    }
    if (asked.isPresent()) {
      throw new BadInputException(
          "the form cannot be " + form.name() + ", since " + obstacle.get());
    }
    return new Choice(
        HISTORIES, "using history form, which takes far more memory, since " + obstacle.get());
  }
}
