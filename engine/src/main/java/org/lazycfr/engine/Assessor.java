package org.lazycfr.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.GivenPolicy;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.form.Verdict;
import org.lazycfr.internal.form.VerdictRequest;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.BuildLimit;

/** Turns a program's strategy into a profile of its game, and judges it. */
record Assessor(
    Configured<Game> game,
    Locks locks,
    Function<Form, GameForm> compiler,
    LibraryListeners listeners,
    int threads,
    DoubleSupplier timeUsed) {

  /** A strategy that is asked only about some players. */
  private record Asked(Strategy strategy, List<Integer> players) implements GivenPolicy {
    @Override
    public Map<String, Double> at(LabelledInfoset infoset) {
      return atAll(List.of(infoset)).get(0);
    }

    @Override
    public int largestBatch() {
      return Math.max(1, strategy.largestBatch());
    }

    @Override
    public List<Map<String, Double>> atAll(List<LabelledInfoset> infosets) {
      int player = infosets.get(0).player();
      if (!players.contains(player)) {
        return Collections.nCopies(infosets.size(), Map.of());
      }
      List<Map<String, Double>> mixes =
          strategy.atAll(
              player,
              infosets.stream().map(LabelledInfoset::key).toList(),
              infosets.stream().map(LabelledInfoset::actions).toList());
      if (mixes.size() != infosets.size()) {
        throw new BadInputException(
            "the strategy gives %s answers for %s infosets"
                .formatted(mixes.size(), infosets.size()));
      }
      return mixes;
    }
  }

  Assessment assess(Strategy strategy, List<Integer> players) {
    GameForm compiled = BuildLimit.forAnyStrategy(game, locks, compiler);
    return judge(compiled.profiles().of(new Asked(strategy, players)), players);
  }

  /** The tables are by player. */
  Assessment assess(SortedMap<Integer, StrategyTable> tables) {
    ProfileBuilder.Given given =
        BuildLimit.inFormThatHolds(
            game,
            locks,
            compiler,
            form -> {
              ProfileBuilder rows = form.profiles().newRows();
              tables.forEach((player, table) -> table.addTo(rows, player));
              return rows.finish();
            });
    for (int player : tables.keySet()) {
      ProfileBuilder.Coverage seat = given.coverage().get(player);
      if (seat.missing() > 0 || !seat.fillsSeat()) {
        listeners.warn(
            "the strategy leaves out %s of player %s's infosets, which are played uniformly"
                .formatted(seat.missing() > 0 ? seat.missing() : "all", player));
      }
    }
    return judge(given.profile(), List.copyOf(tables.keySet()));
  }

  private Assessment judge(StrategyProfile profile, List<Integer> players) {
    Verdict verdict = profile.judge(new VerdictRequest(players, threads, timeUsed));
    return new Assessment(players.size() == 1 ? verdict.onlyOn(players.get(0)) : verdict);
  }
}
