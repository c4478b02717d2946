package org.lazycfr.internal.match;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.UnsolvedPlay;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.results.RunRecord;
import org.lazycfr.internal.text.Display;

/**
 * A game, with the strategy that plays each seat.
 *
 * @param entrants one for both seats, or one for each
 * @param run the record of the run whose own result this is, if it is one
 * @param caveats what its results must not be shown without
 */
public record Match(
    String spec,
    Configured<Game> chosen,
    Locks locks,
    GameForm game,
    List<Entrant> entrants,
    Optional<RunRecord> run,
    List<String> caveats) {
  /** Unsolved play is worth a warning if it is reached this often. */
  private static final double NOTICEABLE_REACH = 1e-3;

  /**
   * A strategy, by the name that the user gave and by its own file, with how much of each seat it
   * covers. Uniform play has no file.
   */
  public record Entrant(
      String name,
      Optional<Path> file,
      StrategyProfile profile,
      List<ProfileBuilder.Coverage> coverage) {}

  Match solvedIn(Optional<RunRecord> record) {
    return new Match(spec, chosen, locks, game, entrants, record, caveats);
  }

  /** This match with what its strategies lack, in each seating that is played. */
  Match withCaveats() {
    List<String> found = new ArrayList<>();
    boolean playsBothSeats = !isCrossPlay() || swapped().isPresent();
    for (int seat = 0; seat < entrants.size(); seat++) {
      List<Integer> players = playsBothSeats ? List.of(0, 1) : List.of(seat);
      gapsOf(entrants.get(seat), players).ifPresent(found::add);
    }
    if (isCrossPlay()) {
      List<UnsolvedPlay> unsolved =
          entrants.stream().map(each -> each.profile().unsolved()).toList();
      found.addAll(unsolvedPlayWarnings(unsolved));
      swapped()
          .ifPresent(other -> found.addAll(other.unsolvedPlayWarnings(Lists.reverse(unsolved))));
    }
    return new Match(spec, chosen, locks, game, entrants, run, found.stream().distinct().toList());
  }

  private Optional<String> gapsOf(Entrant entrant, List<Integer> players) {
    ToLongFunction<Integer> missing =
        player -> Math.max(0, entrant.coverage().get(player).missing());
    long total = players.stream().mapToLong(missing).sum();
    if (total == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "%s%s infosets are missing from %s, and are taken as uniform: %s"
            .formatted(
                total,
                game.infosetCount() > 0 ? " of " + game.infosetCount() : "",
                entrant.name(),
                players.stream()
                    .filter(player -> missing.applyAsLong(player) > 0)
                    .map(player -> missing.applyAsLong(player) + " of player " + player)
                    .collect(Collectors.joining(" and "))));
  }

  /** A warning for each seat that is led into play which its own run never solved. */
  private List<String> unsolvedPlayWarnings(List<UnsolvedPlay> unsolved) {
    if (unsolved.stream().allMatch(UnsolvedPlay.UNKNOWN::equals)) {
      return List.of();
    }
    StrategyProfile profile = profile();
    List<String> found = new ArrayList<>();
    for (int player : List.of(0, 1)) {
      DoubleAdder reach = new DoubleAdder();
      Optional<InfosetValues> likeliest =
          Stream.of(player)
              .<InfosetValues>mapMulti(
                  (who, sink) ->
                      profile.appraise(
                          who, Continuation.PROFILE, StrategyProfile.ALL_STREETS, sink))
              .filter(each -> each.reach() > 0 && unsolved.get(player).has(each))
              .peek(each -> reach.add(each.reach()))
              .max(Comparator.comparingDouble(InfosetValues::reach));
      if (reach.sum() >= NOTICEABLE_REACH) {
        found.add(
            "as player %s, %s is led to infosets that its own play never reached, and that are not solved, such as '%s'. It plays uniformly there, %s times a game."
                .formatted(
                    player,
                    seat(player).name(),
                    Display.oneLine(likeliest.orElseThrow().infoset().key()),
                    Display.number(reach.sum())));
      }
    }
    return found;
  }

  public String payoff(double value) {
    return Display.payoff(value, game.resolution());
  }

  public boolean isCrossPlay() {
    return entrants.size() > 1;
  }

  public Entrant seat(int player) {
    return entrants.get(isCrossPlay() ? player : 0);
  }

  public StrategyProfile profile() {
    return isCrossPlay()
        ? game.profiles().seating(seat(0).profile(), seat(1).profile())
        : seat(0).profile();
  }

  /** A seat that is left empty is judged as uniform play only where that takes no time. */
  public boolean hasNashConv() {
    return game.isBuilt() || onlyPlayer().isEmpty();
  }

  /** Their number, unless a strategy leads to too many infosets to count. */
  public Optional<Long> missingInfosets() {
    return Optional.of(coverage(0).missing() + coverage(1).missing())
        .filter(any -> coverage(0).missing() >= 0 && coverage(1).missing() >= 0);
  }

  private ProfileBuilder.Coverage coverage(int player) {
    return seat(player).coverage().get(player);
  }

  /** Whether the seat's strategy has any of its infosets, or needs none. */
  boolean fills(int player) {
    return coverage(player).fillsSeat();
  }

  /** The player whose strategy alone is given. */
  public OptionalInt onlyPlayer() {
    return IntStream.of(0, 1)
        .filter(player -> coverage(player).given() > 0 && !fills(1 - player))
        .findFirst();
  }

  /** The other seating, if both strategies have both seats. */
  public Optional<Match> swapped() {
    return Optional.of(new Match(spec, chosen, locks, game, Lists.reverse(entrants), run, caveats))
        .filter(other -> isCrossPlay() && other.fills(0) && other.fills(1));
  }
}
