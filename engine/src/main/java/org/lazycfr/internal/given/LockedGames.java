package org.lazycfr.internal.given;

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
import java.util.function.LongConsumer;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.api.RangeGame;
import org.lazycfr.internal.compile.Forms;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.NamedGame;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.plugin.Names;
import org.lazycfr.internal.ranges.RangeCompiler;
import org.lazycfr.internal.ranges.RangeLocks;

/** Compiles games with their locks. */
public final class LockedGames {
  private LockedGames() {}

  public static GameForm compile(NamedGame game, Form form, Locks locks, LongConsumer progress) {
    if (locks.isEmpty()) {
      return Forms.compile(game, form, progress);
    }
    if (!(game.plugin() instanceof RangeGame ranges)) {
      FlatGame whole = Forms.histories(game, progress);
      return whole.locked(List.of(byKey(whole, 0, locks), byKey(whole, 1, locks)));
    }
    if (form != Form.HISTORIES) {
      return RangeCompiler.compile(
              game, form, table -> new LockedLines(ranges, table, locks).resolve(), progress)
          .requireResolvable(game.name());
    }
    FlatGame whole = Forms.histories(game, progress);
    CardTable table = ranges.table(game.arguments());
    RangeLocks lines = new LockedLines(ranges, table, locks).resolve();
    return whole.locked(List.of(byLine(whole, 0, table, lines), byLine(whole, 1, table, lines)));
  }

  private static Map<Integer, double[]> byKey(GameForm game, int player, Locks locks) {
    List<Locks.Row> rows = locks.rows().stream().filter(row -> row.player() == player).toList();
    if (rows.isEmpty()) {
      return Map.of();
    }
    Function<String, Optional<Labelled>> finder = game.finder(player);
    Map<Integer, Labelled> infosets = new HashMap<>();
    Map<Integer, List<Locks.Row>> byInfoset = new LinkedHashMap<>();
    for (Locks.Row row : rows) {
      Labelled infoset =
          GivenStrategy.find(finder, row.key()).orElseThrow(() -> unmatched(game, locks, row));
      infosets.put(infoset.infoset(), infoset);
      byInfoset.computeIfAbsent(infoset.infoset(), number -> new ArrayList<>()).add(row);
    }
    Map<Integer, double[]> mixes = new HashMap<>();
    byInfoset.forEach(
        (number, ofKey) ->
            mixes.put(number, locks.mix(Objects.requireNonNull(infosets.get(number)), ofKey)));
    return mixes;
  }

  private static BadInputException unmatched(GameForm game, Locks locks, Locks.Row row) {
    List<String> keys = new ArrayList<>();
    game.forEachInfoset(row.player(), infoset -> keys.add(infoset.key()));
    boolean isOthers = GivenStrategy.find(game.finder(1 - row.player()), row.key()).isPresent();
    return locks.unmatched(
        row,
        isOthers ? "it is player " + (1 - row.player()) + "'s" : "",
        Names.nearest(row.key(), keys));
  }

  private static Map<Integer, double[]> byLine(
      GameForm game, int player, CardTable table, RangeLocks locks) {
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
