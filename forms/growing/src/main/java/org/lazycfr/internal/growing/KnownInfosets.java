package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The infosets that walks have met, each with a number that never changes. Numbers are given in the
 * order in which threads happen to come, so no result may depend on them.
 */
final class KnownInfosets {
  /** As a parent sequence, that of an infoset which has no entry. */
  static final long UNKNOWN = Long.MIN_VALUE;

  /** With its key, and its place in the tables. */
  private static final int BYTES_EACH = 180;

  /** An infoset, with what its first history showed. All others must agree. */
  static final class Entry {
    final int number;
    final String key;

    /** The infoset and the action of the player's last move before it. */
    private long parentSequence = UNKNOWN;

    private int moves;
    private int fallback;
    private int firstNode;

    Entry(int number, String key) {
      this.number = number;
      this.key = key;
    }

    /**
     * Whether a history agrees with those before it.
     *
     * @param permanentNode the history, or {@link HistoryCache#NONE} if the cache will not keep it
     */
    boolean admits(int permanentNode, long itsParentSequence, int itsMoves, int itsFallback) {
      // Each field is set once, so a match needs no lock.
      return (firstNode != HistoryCache.NONE
              && parentSequence == itsParentSequence
              && moves == itsMoves
              && fallback == itsFallback)
          || learn(permanentNode, itsParentSequence, itsMoves, itsFallback);
    }

    private synchronized boolean learn(
        int permanentNode, long itsParentSequence, int itsMoves, int itsFallback) {
      parentSequence = parentSequence == UNKNOWN ? itsParentSequence : parentSequence;
      if (moves == 0) {
        moves = itsMoves;
        fallback = itsFallback;
      }
      boolean agrees =
          (parentSequence == itsParentSequence || itsParentSequence == UNKNOWN)
              && moves == itsMoves
              && fallback == itsFallback;
      firstNode = agrees && firstNode == HistoryCache.NONE ? permanentNode : firstNode;
      return agrees;
    }

    synchronized int firstNode() {
      return firstNode;
    }
  }

  private final List<Map<String, Entry>> byKey =
      List.of(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
  private final List<Entry> byNumber = new ArrayList<>();
  private final long most;

  /** Walks add infosets until those take about so many bytes. */
  KnownInfosets(long bytes) {
    most = Math.min(bytes / BYTES_EACH, 1 << 28);
  }

  /** The entry of a key, unless it is new and there is no more room. */
  @Nullable Entry meet(int player, String key) {
    Entry entry = byKey.get(player).get(key);
    return entry != null || size() >= most ? entry : add(player, key);
  }

  /** The entry of a key, however full the table is. */
  synchronized Entry add(int player, String key) {
    return byKey
        .get(player)
        .computeIfAbsent(
            key,
            absent -> {
              Entry entry = new Entry(byNumber.size(), key);
              byNumber.add(entry);
              return entry;
            });
  }

  synchronized int size() {
    return byNumber.size();
  }

  synchronized String key(int number) {
    return byNumber.get(number).key;
  }

  /** To be called between walks, when the cache is replaced. */
  void forgetNodes() {
    byNumber.forEach(entry -> entry.firstNode = HistoryCache.NONE);
  }
}
