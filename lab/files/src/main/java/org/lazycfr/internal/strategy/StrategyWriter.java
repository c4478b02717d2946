package org.lazycfr.internal.strategy;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.lazycfr.internal.exact.ExactEquilibrium;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.proof.Proof;
import org.lazycfr.internal.text.CsvWriter;

/** Streams a profile to a CSV file, a row for each action. */
public final class StrategyWriter {
  public static final String PLAIN = "strategy.csv";
  public static final String COMPRESSED = PLAIN + ".gz";

  private static final List<String> COLUMNS =
      Stream.concat(StrategyRows.COLUMNS.stream(), Stream.of("reached", "reach", "value")).toList();

  /** About where a file stops being pleasant in a spreadsheet. */
  private static final int COMPRESSED_FROM_ROWS = 200_000;

  /** What a row takes once it is compressed, in hold'em. */
  private static final int BYTES_PER_ROW = 20;

  private static final int ROWS_PER_REPORT = 1 << 20;

  private final StrategyProfile profile;
  private final int streets;
  private final Optional<ExactEquilibrium> exact;
  private long written;

  /** A writer of the infosets in the game's first so many streets. */
  public StrategyWriter(StrategyProfile profile, int streets, Optional<ExactEquilibrium> exact) {
    this.exact = exact;

    this.profile = profile;
    this.streets = streets;
  }

  /** Writes the whole of strategy.csv into the folder, or of strategy.csv.gz if it is large. */
  public static void write(Path folder, StrategyProfile profile) {
    new StrategyWriter(profile, StrategyProfile.ALL_STREETS, Optional.empty())
        .write(folder, infoset -> {}, rows -> {});
  }

  public long rows() {
    return profile.sequencesWithin(streets);
  }

  /** The size of a large file, roughly. */
  public static double bytesOf(long rows) {
    return (double) BYTES_PER_ROW * rows;
  }

  /**
   * Writes the file, and returns it.
   *
   * @param reader is shown the infosets too, which spares it a pass of its own
   * @param progress is told the rows so far, now and then
   */
  public Path write(Path folder, Consumer<InfosetValues> reader, LongConsumer progress) {
    Path file = folder.resolve(rows() > COMPRESSED_FROM_ROWS ? COMPRESSED : PLAIN);
    StrategyRows.write(
        file,
        Stream.concat(COLUMNS.stream(), exact.map(any -> FractionReader.FRACTION).stream())
            .toList(),
        csv -> {
          writeRows(csv, 0, reader, progress);
          writeRows(csv, 1, reader, progress);
        });
    return file;
  }

  private void writeRows(
      CsvWriter csv, int player, Consumer<InfosetValues> reader, LongConsumer progress) {
    Predicate<LabelledInfoset> reached = profile.reached(player, streets);
    profile.appraise(
        player,
        Continuation.PROFILE,
        streets,
        each -> {
          reader.accept(each);
          writeRows(csv, each, reached);
          long before = written;
          written += each.values().length;
          if (before / ROWS_PER_REPORT != written / ROWS_PER_REPORT) {
            progress.accept(written);
          }
        });
  }

  private void writeRows(
      CsvWriter csv, InfosetValues appraised, Predicate<LabelledInfoset> reached) {
    LabelledInfoset infoset = appraised.infoset();
    Optional<List<BigFraction>> fractions =
        exact.map(proved -> proved.at(infoset, appraised.probabilities()));
    for (int action = 0; action < infoset.actions().size(); action++) {
      double value = appraised.values()[action];
      List<Object> cells =
          Lists.newArrayList(
              infoset.player(),
              infoset.key(),
              infoset.actions().get(action),
              appraised.probabilities()[action],
              reached.test(infoset),
              appraised.reach(),
              Double.isNaN(value) ? "" : value);
      if (fractions.isPresent()) {
        cells.add(Proof.text(fractions.get().get(action)));
      }
      csv.row(cells);
    }
  }
}
