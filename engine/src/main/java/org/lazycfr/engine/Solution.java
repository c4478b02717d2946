package org.lazycfr.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.Labels;
import org.lazycfr.internal.evaluate.Profile;
import org.lazycfr.internal.plugin.Names;
import org.lazycfr.internal.run.Point;

/** The average strategy that a run ended with, and its exact measures. */
public final class Solution {
  private final FlatGame game;
  private final Point point;
  private final Profile profile;
  private final Map<Integer, Labels> labels = new HashMap<>();

  Solution(FlatGame game, Point point, Profile profile) {
    this.game = game;
    this.point = point;
    this.profile = profile;
  }

  /** What both players would gain by best responses, added up. */
  public double nashConv() {
    return point.nashConv();
  }

  /** Player 0's expected payoff. */
  public double value() {
    return point.value();
  }

  public long rounds() {
    return point.round();
  }

  public long nodesTouched() {
    return point.nodesTouched();
  }

  /** The keys of the infosets of player 0 or 1. */
  public List<String> infosets(int player) {
    List<String> keys = new ArrayList<>();
    Labels.forEach(game, Objects.checkIndex(player, 2), infoset -> keys.add(infoset.key()));
    return keys;
  }

  /**
   * The probability of each action at an infoset of player 0 or 1, by label and in the game's
   * order.
   *
   * @throws BadInputException if the player has no such infoset
   */
  public synchronized Map<String, Double> strategy(int player, String infoset) {
    Labels.Labelled found =
        labels
            .computeIfAbsent(Objects.checkIndex(player, 2), owner -> new Labels(game, owner))
            .find(infoset)
            .orElseThrow(
                () -> Names.unknown("infoset of player " + player, infoset, infosets(player)));
    Map<String, Double> probabilities = new LinkedHashMap<>();
    for (int action = 0; action < found.actions().size(); action++) {
      probabilities.put(
          found.actions().get(action), profile.probability(player, found.infoset(), action));
    }
    return probabilities;
  }
}
