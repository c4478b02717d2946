package org.lazycfr.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Stable;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.ProfileBuilder;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.typed.Names;

/**
 * One player's whole strategy, as the columns of a table with a row for each action of each
 * infoset. The rows of an infoset are adjacent.
 */
@Stable(since = "0.4.0", audience = Stable.Audience.PROGRAMS)
public final class StrategyTable {
  private final List<String> infosets;
  private final int[] sizes;
  private final List<String> actions;
  private final double[] probabilities;

  /**
   * Makes a table of copies of these columns.
   *
   * @param sizes the number of rows of each infoset
   */
  public StrategyTable(
      List<String> infosets, int[] sizes, List<String> actions, double[] probabilities) {
    if (sizes.length != infosets.size()
        || actions.size() != probabilities.length
        || Arrays.stream(sizes).anyMatch(size -> size < 0)
        || Arrays.stream(sizes).asLongStream().sum() != actions.size()) {
      throw new BadInputException(
          "a strategy's table needs a size for each infoset, and an action and a probability for each row");
    }
    this.infosets = List.copyOf(infosets);
    this.sizes = sizes.clone();
    this.actions = List.copyOf(actions);
    this.probabilities = probabilities.clone();
  }

  /** The profile's probabilities at each infoset that the source passes to its consumer. */
  static StrategyTable of(StrategyProfile profile, Consumer<Consumer<LabelledInfoset>> source) {
    List<String> keys = new ArrayList<>();
    IntStream.Builder sizes = IntStream.builder();
    List<String> labels = new ArrayList<>();
    DoubleStream.Builder probabilities = DoubleStream.builder();
    source.accept(
        infoset -> {
          keys.add(infoset.key());
          sizes.add(infoset.actions().size());
          labels.addAll(infoset.actions());
          for (int action = 0; action < infoset.actions().size(); action++) {
            probabilities.add(profile.probability(infoset, action));
          }
        });
    return new StrategyTable(
        keys, sizes.build().toArray(), labels, probabilities.build().toArray());
  }

  /** The key of each infoset. */
  public List<String> infosets() {
    return infosets;
  }

  /** The number of rows of each infoset. */
  public int[] sizes() {
    return sizes.clone();
  }

  /** The action's label in each row. */
  public List<String> actions() {
    return actions;
  }

  /** The action's probability in each row. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  void addTo(ProfileBuilder given, int player) {
    int row = 0;
    for (int infoset = 0; infoset < sizes.length; infoset++) {
      for (int end = row + sizes[infoset]; row < end; row++) {
        if (!given.set(player, infosets.get(infoset), actions.get(row), probabilities[row])) {
          throw new ProfileBuilder.Unlike(
              "player %s has no infoset '%s'. Is it a strategy of this game?"
                  .formatted(player, Names.reveal(infosets.get(infoset))));
        }
      }
    }
  }
}
