package org.lazycfr.internal.histories;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.lazycfr.internal.form.InfosetNames;
import org.lazycfr.internal.form.LabelledInfoset;

/** The names of a whole game's infosets, from a second walk of it. */
final class NamesByNumber implements InfosetNames {
  private final LabelledInfoset[][] infosets = new LabelledInfoset[2][];

  /**
   * The function gives the solver's number for a player's infoset, or -1 for one that is locked.
   */
  NamesByNumber(FlatGame game, IntBinaryOperator solversNumber) {
    Interner<List<String>> shared = Interners.newStrongInterner();
    for (int player = 0; player < 2; player++) {
      LabelledInfoset[] own = new LabelledInfoset[game.infosetCount(player)];
      InfosetLabels.forEach(
          game,
          player,
          each -> {
            int number = solversNumber.applyAsInt(each.player(), each.infoset());
            if (number >= 0) {
              own[number] =
                  new LabelledInfoset(
                      each.player(), number, each.key(), shared.intern(each.actions()));
            }
          });
      infosets[player] = own;
    }
  }

  @Override
  public String key(int player, int infoset) {
    return infosets[player][infoset].key();
  }

  @Override
  public String label(int player, int infoset, int action) {
    return infosets[player][infoset].actions().get(action);
  }
}
