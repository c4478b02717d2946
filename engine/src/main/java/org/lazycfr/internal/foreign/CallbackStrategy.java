package org.lazycfr.internal.foreign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lazycfr.engine.Strategy;

/** A strategy that hands whole batches of infosets to a function of another language. */
public record CallbackStrategy(Answers function, int largestBatch) implements Strategy {
  /** Answers for one player. */
  @FunctionalInterface
  public interface Answers {
    /**
     * Fills in the probability of each action of each infoset.
     *
     * @param texts each infoset's key, followed by its labels
     * @param sizes each infoset's number of actions
     */
    void fill(int player, String[] texts, int[] sizes, double[] probabilities);
  }

  @Override
  public Map<String, Double> at(int player, String infoset, List<String> actions) {
    return atAll(player, List.of(infoset), List.of(actions)).get(0);
  }

  @Override
  public List<Map<String, Double>> atAll(
      int player, List<String> infosets, List<List<String>> actions) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < infosets.size(); i++) {
      texts.add(infosets.get(i));
      texts.addAll(actions.get(i));
    }
    double[] probabilities = new double[texts.size() - infosets.size()];
    function.fill(
        player,
        texts.toArray(String[]::new),
        actions.stream().mapToInt(List::size).toArray(),
        probabilities);
    List<Map<String, Double>> mixes = new ArrayList<>();
    int next = 0;
    for (List<String> labels : actions) {
      Map<String, Double> mix = new LinkedHashMap<>();
      for (String label : labels) {
        mix.put(label, probabilities[next++]);
      }
      mixes.add(mix);
    }
    return mixes;
  }
}
