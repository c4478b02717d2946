package org.lazycfr.internal.page;

import com.fasterxml.jackson.annotation.JsonFormat;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.Position;
import org.lazycfr.internal.form.UnsolvedPlay;

/**
 * Infosets that the page shows together: the hands at a public state, or else a single one. A key
 * is a name and then the suffix.
 *
 * @param actions the place of the actions' labels in {@link GameExcerpt.Content#labels}
 * @param numbers for each name, its weight, its reach, the probabilities and the values
 * @param equities for each name, or for none
 * @param locked the places among the names of the infosets that are locked
 * @param unsolved the places of the infosets that are not solved
 * @param waiting the hands of the player who is not acting
 * @param waitingNumbers for each waiting hand, its weight and its equity
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record InfosetGroup(
    int player,
    String suffix,
    int actions,
    List<String> names,
    DoubleArrayList numbers,
    List<Double> equities,
    List<Integer> locked,
    List<Integer> unsolved,
    List<String> waiting,
    DoubleArrayList waitingNumbers) {
  private static final int CHARACTERS_PER_NUMBER = 7;

  static InfosetGroup of(
      String suffix,
      int actions,
      List<Position.Held> held,
      List<Position.Waiting> waiting,
      UnsolvedPlay unsolved) {
    List<String> names = new ArrayList<>();
    DoubleArrayList numbers = new DoubleArrayList();
    for (Position.Held hand : held) {
      InfosetValues appraised = hand.appraised();
      String key = appraised.infoset().key();
      names.add(key.substring(0, key.length() - suffix.length()));
      numbers.add(PageRounding.weight(hand.weight()));
      numbers.add(PageRounding.reach(appraised.reach()));
      Arrays.stream(appraised.probabilities()).map(PageRounding::probability).forEach(numbers::add);
      Arrays.stream(appraised.values()).map(PageRounding::value).forEach(numbers::add);
    }
    DoubleArrayList waitingNumbers = new DoubleArrayList();
    for (Position.Waiting hand : waiting) {
      waitingNumbers.add(PageRounding.weight(hand.weight()));
      waitingNumbers.add(PageRounding.equity(hand.equity()));
    }
    boolean hasEquities = held.stream().anyMatch(hand -> !Double.isNaN(hand.equity()));
    return new InfosetGroup(
        held.get(0).appraised().infoset().player(),
        suffix,
        actions,
        names,
        numbers,
        hasEquities
            ? held.stream().map(hand -> PageRounding.equity(hand.equity())).toList()
            : List.of(),
        placesOf(held, InfosetValues::locked),
        placesOf(held, unsolved::has),
        waiting.stream().map(Position.Waiting::hand).toList(),
        waitingNumbers);
  }

  /** About how many characters the group adds to the page. */
  long characters() {
    return 30L
        + suffix.length()
        + Stream.concat(names.stream(), waiting.stream()).mapToLong(name -> name.length() + 3).sum()
        + CHARACTERS_PER_NUMBER
            * ((long) numbers.size()
                + equities.size()
                + locked.size()
                + unsolved.size()
                + waitingNumbers.size());
  }

  private static List<Integer> placesOf(List<Position.Held> held, Predicate<InfosetValues> test) {
    return IntStream.range(0, held.size())
        .filter(i -> test.test(held.get(i).appraised()))
        .boxed()
        .toList();
  }
}
