package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.typed.Names;

/**
 * A user's rows for a game that is not built. A key that no walk meets may be unknown, or only
 * excluded by its player's strategy, so it is no error. But the rows of another game must not pass
 * for uniform play.
 */
final class KeyedRows implements ProfileBuilder {
  private static final int MOST_MISSING = 100_000;

  /** The infosets that a strategy leads to are counted only by a walk of at most so many nodes. */
  private static final long LONGEST_COUNT = 200_000_000;

  private static final Coverage TOO_WIDE = new Coverage(Long.MAX_VALUE, Coverage.UNCOUNTED);

  private final GrowingGame game;
  private final List<Map<String, List<Map.Entry<String, Double>>>> byKey =
      List.of(new HashMap<>(), new HashMap<>());
  private final Map<String, String> sharedLabels = new HashMap<>();
  private boolean allowsMissing;
  private boolean owesWarning;

  // The infosets that have been asked about, with rows and without, and the first without.
  private long found;
  private long missing;
  private String firstMissing = "";

  KeyedRows(GrowingGame game) {
    this.game = game;
  }

  @Override
  public boolean set(int player, String key, String action, double probability) {
    byKey
        .get(player)
        .computeIfAbsent(key, absent -> new ArrayList<>(2))
        .add(Map.entry(sharedLabels.computeIfAbsent(action, label -> label), probability));
    return true;
  }

  @Override
  public void allowMissing() {
    allowsMissing = true;
  }

  @Override
  public Given finish() {
    AskedStrategy.Source source = infosets -> infosets.stream().map(this::at).toList();
    List<KeyedStrategy> strategies = new ArrayList<>();
    for (Map<String, List<Map.Entry<String, Double>>> rows : byKey) {
      Map.copyOf(rows).forEach((key, ofKey) -> rows.putIfAbsent(Names.tidy(key), ofKey));
      strategies.add(rows.isEmpty() ? KeyedStrategy.UNIFORM : new AskedStrategy(source, 1, game));
    }
    WalkedProfile profile = new WalkedProfile(game, strategies);
    List<Coverage> coverage = List.of(coverage(profile, 0), coverage(profile, 1));
    if (coverage.contains(TOO_WIDE)) {
      refuseIf(missing > found, "most");
      owesWarning = !allowsMissing;
      warnOfMissing();
    }
    if (allowsMissing && found == 0 && !sharedLabels.isEmpty()) {
      game.watcher()
          .warn("play leads to none of the strategy's rows. Is it a strategy of this game?");
    }
    return new Given(profile, coverage);
  }

  private MoveDistribution at(LabelledInfoset infoset) {
    List<Map.Entry<String, Double>> rows =
        byKey.get(infoset.player()).getOrDefault(infoset.key(), List.of());
    if (!rows.isEmpty()) {
      found++;
    } else if (missing++ == 0) {
      firstMissing = "'%s' of player %s".formatted(infoset.key(), infoset.player());
      warnOfMissing();
    }
    refuseIf(missing > MOST_MISSING, "more than " + MOST_MISSING);
    return MoveDistribution.given(infoset, rows);
  }

  private void warnOfMissing() {
    if (owesWarning && missing > 0) {
      game.watcher()
          .warn(
              "infosets that have no row, such as %s, are taken as uniform"
                  .formatted(firstMissing));
    }
  }

  private void refuseIf(boolean areTooMany, String howMany) {
    if (areTooMany && !allowsMissing) {
      throw new BadInputException(
          "%s infosets that the strategy leads to have no row, such as %s. Is it a strategy of this game? If the rest is meant to be uniform, give the command --rest-uniform. In a program, give a function in place of the table."
              .formatted(howMany, firstMissing));
    }
  }

  /** Uniform play leads everywhere, so a player without any row is not walked. */
  private Coverage coverage(WalkedProfile profile, int player) {
    if (byKey.get(player).isEmpty()) {
      return new Coverage(0, Coverage.UNCOUNTED);
    }
    if (!profile.canListWithin(player, LONGEST_COUNT)) {
      return TOO_WIDE;
    }
    long[] counts = new long[2];
    profile.forEachInfoset(
        player, infoset -> counts[byKey.get(player).containsKey(infoset.key()) ? 0 : 1]++);
    return new Coverage(counts[0], counts[1]);
  }
}
