package org.lazycfr.internal.ranges;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lazycfr.api.CardTable;
import org.lazycfr.api.Hand;
import org.lazycfr.internal.form.LabelledInfoset;

/**
 * Finds a player's infosets by their keys: a hand's label, and the public moves. One thread uses it
 * at a time.
 */
final class InfosetFinder {
  private static final Splitter PARTS = Splitter.on(CardTable.SEPARATOR);

  private final PublicLine root;
  private final int player;
  private final Map<String, Hand> hands;
  private final Map<Long, Hand> byCards;

  // A file's rows mostly come decision by decision, so the latest is kept.
  private List<String> latestMoves = List.of();
  private Optional<PublicLine> latest;

  InfosetFinder(PublicLine root, int player, List<Hand> hands) {
    this.root = root;
    this.player = player;
    this.hands = Maps.uniqueIndex(hands, Hand::label);
    byCards = Maps.uniqueIndex(hands, Hand::mask);
    latest = Optional.of(root);
  }

  Optional<LabelledInfoset> find(String key) {
    List<String> parts = PARTS.splitToList(key);
    List<String> moves = parts.subList(1, parts.size());
    if (!moves.equals(latestMoves)) {
      latestMoves = moves;
      latest = root.follow(moves);
    }
    return Optional.ofNullable(hands.get(parts.get(0)))
        .or(
            () ->
                Optional.ofNullable(byCards.get(root.node().board().table().cardsIn(parts.get(0)))))
        .flatMap(
            hand ->
                latest
                    .filter(line -> line.node().player() == player)
                    .flatMap(line -> line.infosetOf(hand)));
  }
}
