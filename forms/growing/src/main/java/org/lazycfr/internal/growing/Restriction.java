package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the restricted game allows one player. An infoset that is not listed allows only its
 * fallback.
 */
final class Restriction {
  /**
   * An action that a best response plays, and that is to be allowed.
   *
   * @param infoset the infoset's number, which is negative if it has none. Only then is there a
   *     key.
   * @param kept the action that is allowed beside it if the infoset is not listed yet. Outside the
   *     restricted game that is the addition itself, since nothing rests on the fallback there.
   */
  record Addition(int infoset, String key, int action, int kept) {
    String keyIn(KnownInfosets known) {
      return infoset < 0 ? key : known.key(infoset);
    }
  }

  private final int player;
  private final Fallback fallback;
  private final KnownInfosets known;
  private final List<AllowedActions> all = new ArrayList<>();
  private @Nullable AllowedActions[] byInfoset = {};

  Restriction(int player, Fallback fallback, KnownInfosets known) {
    this.player = player;
    this.fallback = fallback;
    this.known = known;
  }

  @Nullable AllowedActions at(int infoset) {
    return infoset >= 0 && infoset < byInfoset.length ? byInfoset[infoset] : null;
  }

  int[] allowedAt(int decision, HistoryCache cache) {
    AllowedActions allowed = at(cache.infoset(decision));
    return allowed == null
        ? MoveDistribution.only(fallback.at(cache, decision)).actions()
        : allowed.actions;
  }

  /** Returns whether anything was new. */
  boolean allow(List<Addition> additions) {
    int before = all.size();
    boolean grown = false;
    for (Addition addition : additions) {
      grown |= findOrAdd(addition.keyIn(known), addition.kept()).allow(addition.action());
    }
    return grown || all.size() > before;
  }

  /**
   * The strategy that plays each listed infoset's average, or its given distribution if it has
   * changed.
   */
  SparseStrategy strategyWith(List<AllowedActions> changed, List<MoveDistribution> distributions) {
    MoveDistribution[] played =
        all.stream().map(allowed -> allowed.average).toArray(MoveDistribution[]::new);
    for (int i = 0; i < changed.size(); i++) {
      played[changed.get(i).number] = distributions.get(i);
    }
    return new SparseStrategy(
        all.stream().map(allowed -> allowed.infoset).toArray(KnownInfosets.Entry[]::new),
        played,
        fallback);
  }

  void transfer(CheckpointCodec codec) {
    for (int i = 0, size = codec.transfer(all.size()); i < size; i++) {
      findOrAdd(codec.transfer(codec.restoring() ? "" : all.get(i).infoset.key), 0).transfer(codec);
    }
  }

  private AllowedActions findOrAdd(String key, int firstAction) {
    KnownInfosets.Entry infoset = known.add(player, key);
    AllowedActions allowed = at(infoset.number);
    if (allowed == null) {
      allowed = new AllowedActions(infoset, all.size(), firstAction);
      all.add(allowed);
      byInfoset = ObjectArrays.grow(byInfoset, infoset.number + 1);
      byInfoset[infoset.number] = allowed;
    }
    return allowed;
  }
}
