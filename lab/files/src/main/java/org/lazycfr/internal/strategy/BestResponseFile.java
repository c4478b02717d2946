package org.lazycfr.internal.strategy;

import java.nio.file.Path;
import java.util.List;
import org.lazycfr.internal.form.InfosetValues;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.form.StrategyProfile;
import org.lazycfr.internal.text.CsvWriter;

/** Writes best responses as a strategy file. */
public final class BestResponseFile {
  private BestResponseFile() {}

  /**
   * Each of the players responds to the other's part of the profile. Locked infosets stay as they
   * are.
   */
  public static void write(Path file, StrategyProfile profile, List<Integer> players) {
    StrategyRows.write(
        file,
        csv ->
            players.forEach(
                player -> profile.appraiseResponse(player, each -> writeRows(csv, each))));
  }

  private static void writeRows(CsvWriter csv, InfosetValues appraised) {
    LabelledInfoset infoset = appraised.infoset();
    int best = appraised.bestAction();
    for (int action = 0; action < infoset.actions().size(); action++) {
      double probability =
          appraised.locked() ? appraised.probabilities()[action] : action == best ? 1 : 0;
      csv.row(List.of(infoset.player(), infoset.key(), infoset.actions().get(action), probability));
    }
  }
}
