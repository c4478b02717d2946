package org.lazycfr.internal.growing;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.form.GameHints;

/** A strategy that plays the fallback at every infoset that it does not list. It never changes. */
@SuppressWarnings("ArrayRecordComponent") // The array is for walks, and never compared.
record SparseStrategy(
    KnownInfosets.Entry[] infosets, MoveDistribution[] distributions, Fallback fallback) {
  static SparseStrategy of(Fallback fallback) {
    return new SparseStrategy(new KnownInfosets.Entry[0], new MoveDistribution[0], fallback);
  }

  /** The listed distributions, by the number of their infoset, up to the last that is listed. */
  @Nullable MoveDistribution[] byNumber() {
    MoveDistribution[] byNumber =
        new MoveDistribution
            [Arrays.stream(infosets).mapToInt(infoset -> infoset.number + 1).max().orElse(0)];
    for (int i = 0; i < infosets.length; i++) {
      byNumber[infosets[i].number] = distributions[i];
    }
    return byNumber;
  }

  /** This strategy for the walks that numbered its infosets. */
  WalkStrategy forWalks() {
    @Nullable MoveDistribution[] byNumber = byNumber();
    return (decision, walk) -> {
      int infoset = walk.cache.infoset(decision);
      MoveDistribution listed =
          infoset >= 0 && infoset < byNumber.length ? byNumber[infoset] : null;
      return listed == null ? MoveDistribution.only(fallback.at(walk.cache, decision)) : listed;
    };
  }

  /** This strategy for anyone who has the game's states. */
  KeyedStrategy byKey(GameHints hints) {
    Map<String, MoveDistribution> listed = Maps.newHashMapWithExpectedSize(infosets.length);
    for (int i = 0; i < infosets.length; i++) {
      listed.put(infosets[i].key, distributions[i]);
    }
    return decision ->
        listed.getOrDefault(
            decision.infoset(), MoveDistribution.only(fallback.at(hints, decision)));
  }

  /** Saves and returns this strategy of the player, or returns the one that was saved. */
  SparseStrategy transfer(CheckpointCodec codec, int player, KnownInfosets known) {
    int size = codec.transfer(infosets.length);
    SparseStrategy saved =
        new SparseStrategy(
            new KnownInfosets.Entry[size],
            new MoveDistribution[size],
            Fallback.ALL.get(codec.transfer(Fallback.ALL.indexOf(fallback))));
    for (int i = 0; i < size; i++) {
      saved.infosets[i] =
          known.add(player, codec.transfer(codec.restoring() ? "" : infosets[i].key));
      saved.distributions[i] =
          (codec.restoring() ? MoveDistribution.only(0) : distributions[i]).transfer(codec);
    }
    return saved;
  }
}
