package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/**
 * Where one player's move leads: to leaves, and to its next infosets. A walk reuses the object for
 * other moves.
 */
final class Frontier {
  /** Up to so many beliefs, a search is quicker than a table. */
  private static final int FEW = 6;

  Belief[] beliefs = {};
  int size;

  /** The player's payoffs at the leaves, times their reach. */
  double earned;

  /** How far those payoffs fall short of the greatest, times their reach. */
  double lost;

  /** What the cache writer goes back to when the walk leaves this frontier. */
  int mark;

  private int depth;
  private final Int2ObjectMap<Belief> byInfoset = new Int2ObjectOpenHashMap<>(0);
  private final Object2IntMap<String> unknownNumbers = new Object2IntOpenHashMap<>(0);

  /** Empties it, for histories of at least the given depth. */
  void reset(int otherDepth, int otherMark) {
    depth = otherDepth;
    mark = otherMark;
    size = 0;
    earned = 0;
    lost = 0;

    byInfoset.clear();
    unknownNumbers.clear();
  }

  List<Belief> all() {
    return Arrays.asList(beliefs).subList(0, size);
  }

  /** An infoset that has no number gets a negative one, which holds in this frontier. */
  Belief beliefOf(String unknownKey) {
    int number = unknownNumbers.getInt(unknownKey);
    if (number == 0) {
      number = -1 - unknownNumbers.size();
      unknownNumbers.put(unknownKey, number);
    }
    return beliefOf(number);
  }

  Belief beliefOf(int infoset) {
    if (size > FEW) {
      Belief known = byInfoset.get(infoset);
      return known == null ? add(infoset) : known;
    }
    for (int i = 0; i < size; i++) {
      if (beliefs[i].infoset == infoset) {
        return beliefs[i];
      }
    }
    return add(infoset);
  }

  /** Called when all beliefs are complete. */
  void addUpLaterMasses() {
    double later = 0;
    for (int i = size - 1; i >= 0; i--) {
      beliefs[i].laterMass = later;
      later += beliefs[i].mass;
    }
  }

  private Belief add(int infoset) {
    if (size == beliefs.length) {
      beliefs = Arrays.copyOf(beliefs, 2 * size + 2);
      Arrays.setAll(beliefs, i -> i < size ? beliefs[i] : new Belief());
    }
    Belief added = beliefs[size++];
    added.reset(infoset, depth);
    for (int i = byInfoset.size(); size > FEW && i < size; i++) {
      byInfoset.put(beliefs[i].infoset, beliefs[i]);
    }
    return added;
  }
}
