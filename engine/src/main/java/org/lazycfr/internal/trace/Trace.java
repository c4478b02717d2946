package org.lazycfr.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.Checkpoint;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.plugin.Spec;

/**
 * A uniform sample of a run's questions to its policy, by reservoir sampling. Each draw is fixed by
 * the seed and the question's number, so a resumed run keeps the same rows.
 */
public final class Trace {
  /** A row's numbers. One that is not known is NaN. */
  enum Field {
    /** Counts all the questions of the run. */
    QUESTION,
    ROUND,
    PLAYER,
    INFOSET,
    /** The action, if the question is whether to open one. */
    ACTION,
    PROBABILITY,
    DEPTH,
    ACTIONS,
    WAITING_MASS,
    CHANCE_MASS,
    OWN_REACH,
    ROUNDS_SINCE_UPDATE,
    UPDATES,
    STORED_REGRET,
    WAITING_REGRET,
    ANSWER,
    MOVED
  }

  /** One question. */
  @SuppressWarnings("EnumOrdinal") // A map for each of a million rows would be five times as large.
  static final class Row {
    private final double[] values = new double[WIDTH];

    double get(Field field) {
      return values[field.ordinal()];
    }

    void set(Field field, double value) {
      values[field.ordinal()] = value;
    }
  }

  private static final int WIDTH = Field.values().length;
  private static final List<Field> MEASURED =
      List.copyOf(EnumSet.range(Field.PROBABILITY, Field.MOVED));
  private static final Set<Field> WHOLE =
      EnumSet.of(
          Field.DEPTH, Field.ACTIONS, Field.ROUNDS_SINCE_UPDATE, Field.UPDATES, Field.ANSWER);

  public static final List<String> COLUMNS =
      Stream.concat(
              Stream.of("round", "player", "infoset", "question", "action"),
              MEASURED.stream().map(Spec::format))
          .toList();

  private final int size;
  private final long stream;
  private final InfosetNames names;
  private final List<Row> rows = new ArrayList<>();
  private long questions;

  public Trace(int size, long seed, InfosetNames names) {
    this.size = size;
    this.names = names;
    stream = new SplittableRandom(~seed).nextLong();
  }

  public static long estimateBytes(int size) {
    return ((long) Double.BYTES * WIDTH + 40) * size;
  }

  /** An empty row for the next question, or null if that question is not in the sample. */
  synchronized @Nullable Row draw() {
    long question = questions++;
    long place =
        question < size ? question : new SplittableRandom(stream + question).nextLong(questions);
    if (place >= size) {
      return null;
    }
    Row row = new Row();
    Arrays.fill(row.values, Double.NaN);
    row.set(Field.QUESTION, (double) question);
    if (question < size) {
      rows.add(row);
    } else {
      rows.set((int) place, row);
    }
    return row;
  }

  /** The cells of each row under {@link #COLUMNS}, in the order of asking. */
  public Stream<List<Object>> cells() {
    return rows.stream()
        .sorted(Comparator.comparingDouble(row -> row.get(Field.QUESTION)))
        .map(this::cellsOf);
  }

  private List<Object> cellsOf(Row row) {
    int player = (int) row.get(Field.PLAYER);
    int infoset = (int) row.get(Field.INFOSET);
    boolean isDue = Double.isNaN(row.get(Field.ACTION));
    List<Object> cells =
        new ArrayList<>(
            List.of(
                (long) row.get(Field.ROUND),
                player,
                names.key(player, infoset),
                isDue ? "due" : "open",
                isDue ? "" : names.label(player, infoset, (int) row.get(Field.ACTION))));
    for (Field field : MEASURED) {
      double value = row.get(field);
      if (Double.isNaN(value)) {
        cells.add("");
      } else if (WHOLE.contains(field)) {
        cells.add((long) value);
      } else {
        cells.add(value);
      }
    }
    return cells;
  }

  public void transfer(Checkpoint checkpoint) {
    questions = checkpoint.transfer(questions);
    while (rows.size() < Math.min(size, questions)) {
      rows.add(new Row());
    }
    rows.forEach(row -> checkpoint.transfer(row.values, 0, WIDTH));
  }
}
