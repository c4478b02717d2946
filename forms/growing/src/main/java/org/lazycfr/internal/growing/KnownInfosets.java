package org.lazycfr.internal.growing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lazycfr.internal.histories.InfosetSignature;

/**
 * The infosets that walks have met, each with a number that never changes. Numbers are given in the
 * order in which threads happen to come, so no result may depend on them.
 */
final class KnownInfosets {

  /** What an entry takes, with its key and its place in the tables. */
  private static final int BYTES_EACH = 180;

  /** An infoset, with what its first history showed. All others must agree. */
  static final class Entry {
    final int number;
    final String key;

    private long signature;

    /** A history of the infoset, to show beside one that disagrees. */
    private int firstNode;

    Entry(int number, String key) {
      this.number = number;
      this.key = key;
    }

    /**
     * Whether a history's {@link InfosetSignature} agrees with those of the histories before it.
     *
     * @param permanentNode the history, or {@link HistoryCache#NONE} if the cache will not keep it
     */
    boolean admits(int permanentNode, long itsSignature) {
      // What is known never changes, so a match needs no lock.
      boolean teachesNoNode = firstNode != HistoryCache.NONE || permanentNode == HistoryCache.NONE;
      return (teachesNoNode && signature == itsSignature) || learn(permanentNode, itsSignature);
    }

    private synchronized boolean learn(int permanentNode, long itsSignature) {
      if (!InfosetSignature.agree(signature, itsSignature)) {
        return false;
      }
      signature = InfosetSignature.merge(signature, itsSignature);
      firstNode = firstNode == HistoryCache.NONE ? permanentNode : firstNode;
      return true;
    }

    synchronized int firstNode() {
      return firstNode;
    }
  }

  private final List<Map<String, Entry>> byKey =
      List.of(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
  private final List<Entry> byNumber = new ArrayList<>();
  private final long most;
  private volatile boolean isFull;

  /** Walks add infosets until those take about so many bytes. */
  KnownInfosets(long bytes) {
    most = Math.min(bytes / BYTES_EACH, 1 << 28);
  }

  /**
   * The entry of a key, unless it is new and there is no more room. All threads get the same
   * answer.
   */
  @Nullable Entry meet(int player, String key) {
    boolean wasFull = isFull;
    Entry entry = byKey.get(player).get(key);
    return entry != null || wasFull ? entry : addIfRoom(player, key);
  }

  private synchronized @Nullable Entry addIfRoom(int player, String key) {
    isFull = byNumber.size() >= most;
    return isFull ? byKey.get(player).get(key) : add(player, key);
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
