package org.lazycfr.internal.strategy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.Appraised;
import org.lazycfr.internal.form.Continuation;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Labelled;
import org.lazycfr.internal.form.Profile;
import org.lazycfr.internal.text.CsvWriter;

/** Streams a profile to a CSV file, a row for each action. */
public final class StrategyWriter {
  public static final String PLAIN = "strategy.csv";
  public static final String COMPRESSED = PLAIN + ".gz";

  private static final List<String> COLUMNS =
      List.of("player", "infoset", "action", "probability", "reached", "reach", "value");

  /** About where a file stops being pleasant in a spreadsheet. */
  private static final int COMPRESSED_FROM_ROWS = 200_000;

  private StrategyWriter() {}

  /** Writes strategy.csv into the folder, or strategy.csv.gz if it is large. */
  public static void write(Path folder, GameForm game, Profile profile) {
    write(folder, game, profile, infoset -> {});
  }

  /** Also shows the reader each infoset, which spares it a pass of its own. */
  public static void write(
      Path folder, GameForm game, Profile profile, Consumer<Appraised> reader) {
    boolean large = (long) game.sequenceCount(0) + game.sequenceCount(1) > COMPRESSED_FROM_ROWS;
    AtomicFile.write(
        folder.resolve(large ? COMPRESSED : PLAIN),
        out -> {
          try (CsvWriter csv = new CsvWriter(large ? new QuickGzip(out) : out, COLUMNS)) {
            for (int player = 0; player < 2; player++) {
              BitSet reached = game.reached(profile, player);
              game.appraise(
                  profile,
                  player,
                  Continuation.PROFILE,
                  reader.andThen(each -> writeRows(csv, each, reached)));
            }
          }
        });
  }

  private static void writeRows(CsvWriter csv, Appraised appraised, BitSet reached) {
    Labelled infoset = appraised.infoset();
    for (int action = 0; action < infoset.actions().size(); action++) {
      double value = appraised.values()[action];
      csv.row(
          List.of(
              infoset.player(),
              infoset.key(),
              infoset.actions().get(action),
              appraised.probabilities()[action],
              reached.get(infoset.infoset()),
              appraised.reach(),
              Double.isNaN(value) ? "" : value));
    }
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
