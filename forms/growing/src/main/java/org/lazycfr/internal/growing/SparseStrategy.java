package org.lazycfr.internal.growing;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.GameHints;

/** A strategy that plays the fallback at every infoset that it does not list. It never changes. */
@SuppressWarnings("ArrayRecordComponent") // The array is for walks, and never compared.
record SparseStrategy(KnownInfosets.Entry[] infosets, Odds[] odds, Fallback fallback) {
  static SparseStrategy of(Fallback fallback) {
    return new SparseStrategy(new KnownInfosets.Entry[0], new Odds[0], fallback);
  }

  /** The listed odds, by the number of their infoset, up to the last that is listed. */
  @Nullable Odds[] byNumber() {
    Odds[] byNumber =
        new Odds[Arrays.stream(infosets).mapToInt(infoset -> infoset.number + 1).max().orElse(0)];
    for (int i = 0; i < infosets.length; i++) {
      byNumber[infosets[i].number] = odds[i];
    }
    return byNumber;
  }

  /** For the walks whose infosets these are. Several threads may ask it at once. */
  Mover newMover() {
    @Nullable Odds[] byNumber = byNumber();
    return (decision, walk) -> {
      int infoset = walk.atlas.infoset(decision);
      Odds listed = infoset >= 0 && infoset < byNumber.length ? byNumber[infoset] : null;
      return listed == null ? Odds.only(fallback.at(walk.atlas, decision)) : listed;
    };
  }

  /** For anyone who has the game's states. */
  Function<State, Odds> byKey(GameHints hints) {
    Map<String, Odds> listed = Maps.newHashMapWithExpectedSize(infosets.length);
    for (int i = 0; i < infosets.length; i++) {
      listed.put(infosets[i].key, odds[i]);
    }
    return decision ->
        listed.getOrDefault(decision.infoset(), Odds.only(fallback.at(hints, decision)));
  }

  /** Saves and returns this strategy of the player, or returns the one that was saved. */
  SparseStrategy transfer(Words words, int player, KnownInfosets known) {
    int size = words.transfer(infosets.length);
    SparseStrategy saved =
        new SparseStrategy(
            new KnownInfosets.Entry[size],
            new Odds[size],
            words.transfer(fallback == Fallback.FIRST) ? Fallback.FIRST : Fallback.USUAL);
    for (int i = 0; i < size; i++) {
      saved.infosets[i] =
          known.add(player, words.transfer(words.restoring() ? "" : infosets[i].key));
      saved.odds[i] = (words.restoring() ? Odds.only(0) : odds[i]).transfer(words);
    }
    return saved;
  }
}
