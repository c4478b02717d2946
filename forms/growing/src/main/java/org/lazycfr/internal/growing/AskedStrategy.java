package org.lazycfr.internal.growing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.State;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * One player's strategy, from a source that is slow to ask. The source is asked about each infoset
 * once, until its answers fill their memory and are forgotten.
 */
final class AskedStrategy implements KeyedStrategy {
  /** What an answer takes, apart from its key's characters and its probabilities. */
  private static final int BYTES_EACH = 130;

  /** One thread at a time asks a source, even if both players' strategies share it. */
  interface Source {
    List<MoveDistribution> atAll(List<LabelledInfoset> infosets);
  }

  private final Source source;
  private final int largestBatch;
  private final long mostBytes;
  private final Map<String, MoveDistribution> answers = new ConcurrentHashMap<>();
  private long bytes;

  AskedStrategy(Source source, int largestBatch, GrowingGame game) {
    this.source = source;
    this.largestBatch = largestBatch;
    // The walks that ask it cache no histories, and leave that memory to the two players' answers.
    mostBytes = game.budget().cacheBytes() / 2;
  }

  @Override
  public MoveDistribution at(State decision) {
    MoveDistribution known = answers.get(decision.infoset());
    return known == null ? ask(decision, Stream.empty()) : known;
  }

  @Override
  public MoveDistribution at(WeightedNodes queue, int place, int end, Walk walk) {
    State decision = walk.writer.stateOf(queue.nodes[place]);
    MoveDistribution known = answers.get(decision.infoset());
    if (known != null) {
      return known;
    }
    walk.checkForStop();
    return ask(
        decision,
        IntStream.range(place + 1, end)
            .map(later -> queue.nodes[later])
            .filter(node -> walk.cache.actor(node) == decision.player())
            .mapToObj(walk.writer::stateOf));
  }

  private MoveDistribution ask(State decision, Stream<State> upcoming) {
    synchronized (source) {
      MoveDistribution known = answers.get(decision.infoset());
      if (known != null) {
        return known;
      }
      if (bytes > mostBytes) {
        answers.clear();
        bytes = 0;
      }
      Map<String, LabelledInfoset> batch = new LinkedHashMap<>();
      Stream.concat(Stream.of(decision), upcoming)
          .filter(state -> !answers.containsKey(state.infoset()))
          .takeWhile(state -> batch.size() < largestBatch)
          .forEach(
              state ->
                  batch.computeIfAbsent(state.infoset(), key -> LabelledInfoset.unnumbered(state)));
      List<LabelledInfoset> asked = List.copyOf(batch.values());
      List<MoveDistribution> given = source.atAll(asked);
      for (int i = 0; i < asked.size(); i++) {
        answers.put(asked.get(i).key(), given.get(i));
        bytes += BYTES_EACH + asked.get(i).key().length() + 12L * given.get(i).actions().length;
      }
      return given.get(0);
    }
  }
}
