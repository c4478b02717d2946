package org.lazycfr.internal.strategy;

import java.nio.file.Path;
import java.util.List;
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
                player ->
                    profile.forEachBestResponse(
                        player, (infoset, mix) -> writeRows(csv, infoset, mix))));
  }

  private static void writeRows(CsvWriter csv, LabelledInfoset infoset, double[] mix) {
    for (int action = 0; action < mix.length; action++) {
      csv.row(List.of(infoset.player(), infoset.key(), infoset.actions().get(action), mix[action]));
    }
  }
}
