package org.lazycfr.internal.histories;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.form.CompileListener;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.FormRequirements;
import org.lazycfr.internal.form.GivenProbabilities;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.ranges.BoardSelection;
import org.lazycfr.internal.ranges.LockedLines;
import org.lazycfr.internal.ranges.RangeCompiler;
import org.lazycfr.internal.ranges.RangeLocks;
import org.lazycfr.internal.typed.Names;

/** The whole tree of histories, in flat arrays. Any game and any solver can have it. */
public record HistoryForm() implements Form {
  @Override
  public String name() {
    return "histories";
  }

  @Override
  public String qualifier() {
    return "";
  }

  @Override
  public Optional<String> obstacle(FormRequirements run) {
    return Optional.empty();
  }

  @Override
  public FlatGame compile(NamedGame game, Locks locks, CompileListener watcher) {
    return compile(game, locks, watcher, 1);
  }

  @Override
  public FlatGame compile(NamedGame game, Locks locks, CompileListener watcher, int threads) {
    // A range game's public states are checked first, and tell at once whether its histories fit.
    long known =
        game.hasDerivedStates()
            ? RangeCompiler.compile(game, BoardSelection.ALL, Locks.NONE, states -> {})
                .size()
                .histories()
            : 0;
    FlatGame whole = GameCompiler.compile(game, known, threads, watcher::met);
    if (locks.isEmpty()) {
      return whole;
    }
    if (!game.hasDerivedStates()) {
      return whole.locked(List.of(byKey(whole, 0, locks), byKey(whole, 1, locks)));
    }
    CardTable table = ((RangeGame) game.plugin()).table(game.arguments());
    RangeLocks lines = new LockedLines(game, table, locks).resolve();
    return whole.locked(List.of(byLine(whole, 0, table, lines), byLine(whole, 1, table, lines)));
  }

  private static Map<Integer, double[]> byKey(FlatGame game, int player, Locks locks) {
    List<Locks.Row> rows = locks.rows().stream().filter(row -> row.player() == player).toList();
    if (rows.isEmpty()) {
      return Map.of();
    }
    Function<String, Optional<LabelledInfoset>> finder = game.finder(player);
    Map<Integer, LabelledInfoset> infosets = new HashMap<>();
    Map<Integer, List<Locks.Row>> byInfoset = new LinkedHashMap<>();
    for (Locks.Row row : rows) {
      LabelledInfoset infoset =
          GivenProbabilities.find(finder, row.key()).orElseThrow(() -> unmatched(game, locks, row));
      infosets.put(infoset.infoset(), infoset);
      byInfoset.computeIfAbsent(infoset.infoset(), number -> new ArrayList<>()).add(row);
    }
    Map<Integer, double[]> mixes = new HashMap<>();
    byInfoset.forEach(
        (number, ofKey) ->
            mixes.put(number, locks.mix(Objects.requireNonNull(infosets.get(number)), ofKey)));
    return mixes;
  }

  private static BadInputException unmatched(FlatGame game, Locks locks, Locks.Row row) {
    List<String> keys = new ArrayList<>();
    game.forEachInfoset(row.player(), infoset -> keys.add(infoset.key()));
    boolean isOthers =
        GivenProbabilities.find(game.finder(1 - row.player()), row.key()).isPresent();
    return locks.unmatched(
        row,
        isOthers ? "it is player " + (1 - row.player()) + "'s" : "",
        Names.nearest(row.key(), keys));
  }

  private static Map<Integer, double[]> byLine(
      FlatGame game, int player, CardTable table, RangeLocks locks) {
    Map<String, Hand> hands = Maps.uniqueIndex(table.handsBeside(0).get(player), Hand::label);
    Map<Integer, double[]> mixes = new HashMap<>();
    game.forEachInfoset(
        player,
        infoset -> {
          List<String> parts = Splitter.on(CardTable.SEPARATOR).splitToList(infoset.key());
          double[] mix =
              locks
                  .lines()
                  .getOrDefault(parts.subList(1, parts.size()), Map.of())
                  .get(Objects.requireNonNull(hands.get(parts.get(0))).mask());
          if (mix != null) {
            mixes.put(infoset.infoset(), mix);
          }
        });
    return mixes;
  }
}
